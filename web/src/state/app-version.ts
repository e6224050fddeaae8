import { create } from 'zustand';

export const useVersion = create(() => ({ outdated: false }));

const workers = !import.meta.env.DEV && 'serviceWorker' in navigator ? navigator.serviceWorker : undefined;

// A new worker has dropped the former version's files once it is activated. If this script was one, the page is old.
workers?.addEventListener('controllerchange', () => {
  const worker = workers.controller;
  const compare = async (): Promise<void> => {
    if (worker?.state !== 'activated') return;
    useVersion.setState({ outdated: !(await caches.match(import.meta.url, { ignoreVary: true })) });
  };
  worker?.addEventListener('statechange', () => void compare());
  void compare();
});

/** Stores the app's files for use without the server. Called once the first screen shows, so as not to slow it. */
export async function installServiceWorker(): Promise<void> {
  // This also looks for a newer version. Without the server, or where workers are barred, there is nothing to do.
  await workers
    ?.register('./service-worker.js')
    .then((registration) => registration.update())
    .catch(() => undefined);
}
