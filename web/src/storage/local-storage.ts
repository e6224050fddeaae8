import { baseUrl } from '../api/base-url';

/** Other apps on localhost, and other servers behind one proxy, share this origin's storage. */
const PREFIX = `tickbox ${baseUrl} `;

export function readLocal(name: string): unknown {
  return JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null') ?? undefined;
}

/** Done before it returns, unlike a write to IndexedDB. Gives false if there is no room. */
export function writeLocal(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function localNames(): string[] {
  return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
}

/** Hears of what other tabs write. */
export function watchLocal(listener: (name: string) => void): void {
  addEventListener('storage', ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}
