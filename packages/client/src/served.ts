// The entry of /client.js. A page that imports the client from a server need not name that server again.
import { setDefaultBaseUrl } from './client.js';

export * from './index.js';

if (import.meta.url.startsWith('http')) setDefaultBaseUrl(new URL('.', import.meta.url).href);
