import { createHash } from 'node:crypto';
import { isId } from '../../../common/http/parse-id.pipe.js';
import type { Todo } from '../../../todos/todo.entity.js';

export interface Identity {
  /** The last part of its URL. */
  name: string;
  uid: string;
}

const DEFAULT_IDENTITY = /^[\da-f]{8}-[\da-f]{4}-8[\da-f]{3}-8[\da-f]{3}-([\da-f]{12})(?:\.ics)?$/;

/**
 * For a todo that no client has named. The UID is worked out and not stored, so that a read never writes. It is a
 * UUID of version 8 that ends in the id, and the todo's time of creation keeps it apart from another server's.
 */
export function defaultIdentity({ id, createdAt }: Pick<Todo, 'id' | 'createdAt'>): Identity {
  const digest = createHash('sha256').update(`${id} ${createdAt}`).digest('hex');
  const start = digest.replace(/^(.{8})(.{4})(.{3})(.{3}).*/, '$1-$2-8$3-8$4');
  return identityFor(`${start}-${id.toString(16).padStart(12, '0')}`);
}

export function identityFor(uid: string): Identity {
  return { uid, name: `${uid}.ics` };
}

/** The todo whose own UID or name this may be. */
export function parseTodoId(text: string): number | undefined {
  const id = parseInt(DEFAULT_IDENTITY.exec(text)?.[1] ?? '', 16);
  return isId(id) ? id : undefined;
}

export function formatEtag({ id, version }: Pick<Todo, 'id' | 'version'>): string {
  return `${id}-${version}`;
}
