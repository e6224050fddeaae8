import { baseUrl } from '../../../common/http/base-url.js';

export const MOUNT = 'dav';

/** What a URL names. `calendar` and `name` need not exist. */
export type Target =
  | { kind: 'root' | 'principal' | 'home' }
  | { kind: 'calendar'; calendar: string }
  | { kind: 'object'; calendar: string; name: string };

/** In bytes. PostgreSQL cannot index much more. */
export const MAX_NAME = 1000;

/** Where a proxy serves Tickbox, with no slash at the end. */
function prefix(): string {
  return baseUrl().replace(/^https?:\/\/[^/]*/, '');
}

/** The path of a collection. */
export function hrefOf(...segments: (string | number)[]): string {
  return `${prefix()}/${[MOUNT, ...segments].map(encodeURIComponent).join('/')}/`;
}

/** Reads a path or a whole URL, whose host is ignored, since a proxy changes it. Another user's is nothing. */
export function targetOf(url: string, userId: number): Target | undefined {
  const segments = segmentsOf(url);
  if (!segments) return undefined;
  const [area, user, calendar, name, ...beyond] = segments;
  if (area === undefined) return { kind: 'root' };
  if (user !== String(userId) || beyond.length > 0) return undefined;
  if (area === 'principals' && calendar === undefined) return { kind: 'principal' };
  if (area !== 'calendars') return undefined;
  if (calendar === undefined) return { kind: 'home' };
  return name === undefined ? { kind: 'calendar', calendar } : { kind: 'object', calendar, name };
}

function segmentsOf(url: string): string[] | undefined {
  const path = url.replace(/^https?:\/\/[^/]*/i, '').split('?', 1)[0] ?? '';
  const own = path.startsWith(`${prefix()}/${MOUNT}/`) ? path.slice(prefix().length) : path;
  try {
    const [mount, ...segments] = own.split('/', 16).filter(Boolean).map(decodeURIComponent);
    return mount === MOUNT && segments.every(isName) ? segments : undefined;
  } catch {
    return undefined;
  }
}

function isName(segment: string): boolean {
  return !/^\.\.?$|\p{Cc}/u.test(segment) && Buffer.byteLength(segment) <= MAX_NAME;
}
