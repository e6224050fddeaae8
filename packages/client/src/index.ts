// The typed client, for browsers and Node. It imports nothing of the server.
export { type ChangeBatch, catchUp, followChanges, type FollowOptions } from './changes.js';
export { createClient, type TickboxClient, type TickboxOptions } from './client.js';
export { TickboxError, unwrap } from './errors.js';
export { streamChanges, type StreamOptions } from './events.js';
export { readAll, readPages } from './pages.js';
export type { components, operations, paths } from './schema.generated.js';
export { Session, type SessionOptions } from './session.js';
export type * from './types.js';
