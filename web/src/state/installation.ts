import { create } from 'zustand';

export const useVersion = create(() => ({ outdated: false }));

/** Stores the app's files for use without the server. Called once the first screen shows, so as not to slow it. */
export async function install(): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  navigator.serviceWorker.oncontrollerchange = async () => {
    if (!(await caches.match(import.meta.url, { ignoreVary: true }))) useVersion.setState({ outdated: true });
  };
  // This also looks for a newer version. Without the server, or where workers are barred, there is nothing to do.
  await navigator.serviceWorker
    .register('./service-worker.js')
    .then((registration) => registration.update())
    .catch(() => undefined);
}
