// Opens the app without the server. It answers for the app's own page and files, and for nothing else.
declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. */
declare const BUILD: { version: string; files: string[] };

const { version, files } = BUILD;
const { scope } = self.registration;
const CACHE_PREFIX = `tickbox ${scope} `;
const CACHE = CACHE_PREFIX + version;
const OWN_FILES = new Set(files.map((file) => scope + file));
/** How long a server may be silent before the stored page is shown. */
const PAGE_TIMEOUT_MS = 1500;

self.addEventListener('install', (event) =>
  event.waitUntil(Promise.all([bypassForApiCalls(event), storeFiles()])),
);

self.addEventListener('activate', (event) =>
  event.waitUntil(dropCaches(CACHE).then(() => self.clients.claim())),
);

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate' && isPage(request.url)) event.respondWith(respondWithPage(event));
  else if (OWN_FILES.has(request.url))
    event.respondWith(readCached(request.url).then((file) => file ?? fetch(request)));
});

self.addEventListener('push', (event) => {
  const { title = 'Tickbox', body, url } = (event.data?.json() ?? {}) as Record<string, string | undefined>;
  event.waitUntil(
    self.registration.showNotification(title, { body, icon: 'assets/icon-192.png', data: url }),
  );
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  // The server may know itself by another name than this device uses.
  event.waitUntil(focusOrOpen(scope + new URL((event.notification.data as string | null) ?? '', scope).hash));
});

async function focusOrOpen(url: string): Promise<void> {
  const open = (await self.clients.matchAll({ type: 'window' })).find((client) => isPage(client.url));
  await (open ? (await open.focus()).navigate(url) : self.clients.openWindow(url));
}

function isPage(url: string): boolean {
  return url.replace(/[?#].*/, '') === scope;
}

function readCached(url: string): Promise<Response | undefined> {
  return caches.match(url, { cacheName: CACHE, ignoreVary: true });
}

/** The static routing API, which not every browser has. */
interface InstallEvent extends ExtendableEvent {
  addRoutes?: (rule: {
    condition: { requestDestination: RequestDestination };
    source: 'network';
  }) => Promise<void>;
}

/**
 * Sends the page's `fetch()` calls straight to the network. Otherwise each one wakes this worker, and if one does
 * so while Chromium is stopping the worker for a new version, that version waits until the page has been quiet for 30 seconds.
 */
async function bypassForApiCalls(event: InstallEvent): Promise<void> {
  // The worker also works without the rule, so a browser that refuses it must still install.
  await event
    .addRoutes?.({ condition: { requestDestination: '' }, source: 'network' })
    .catch(() => undefined);
}

async function storeFiles(): Promise<void> {
  await (await caches.open(CACHE)).addAll([scope, ...OWN_FILES]);
  await self.skipWaiting();
}

async function dropCaches(kept?: string): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(CACHE_PREFIX) && name !== kept) await caches.delete(name);
}

/** The server is asked first, so that a new version, or another program on this port, shows at once. */
async function respondWithPage(event: FetchEvent): Promise<Response> {
  const fetching = fetchPage(event.request);
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_TIMEOUT_MS));
  const answer = await Promise.race([fetching, timeout]);
  if (answer) return answer.response;
  // A development server may take long over its first page.
  event.waitUntil(fetching.then((late) => (late?.isOtherProgram ? reloadPages() : undefined)));
  return (await readCached(scope)) ?? fetch(event.request);
}

/** Gives nothing if the server is gone, or a proxy says that it is. */
async function fetchPage(
  request: Request,
): Promise<{ response: Response; isOtherProgram: boolean } | undefined> {
  const response = await fetch(request).catch(() => undefined);
  if (!response || response.status > 501 || response.status === 429) return undefined;
  const isOtherProgram = !response.headers.has('tickbox-app');
  if (isOtherProgram) await Promise.all([self.registration.unregister(), dropCaches()]);
  return { response, isOtherProgram };
}

async function reloadPages(): Promise<void> {
  for (const client of await self.clients.matchAll({ type: 'window' }))
    if (isPage(client.url)) await client.navigate(scope);
}

export {};
