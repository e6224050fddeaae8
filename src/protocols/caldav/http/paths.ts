import { baseUrl } from '../../../common/http/base-url.js';

export const MOUNT = 'dav';

/** What a URL names. `calendar` and `name` need not exist. */
export type DavTarget =
  | { kind: 'root' | 'principal' | 'home' }
  | { kind: 'calendar'; calendar: string }
  | { kind: 'object'; calendar: string; name: string };

/** In bytes. PostgreSQL cannot index much more. */
export const MAX_NAME = 1000;
/** In characters. Two names fit, with every byte percent-encoded. */
const MAX_URL = 8 * MAX_NAME;

/** Where a proxy serves Tickbox, with no slash at the end. */
function proxyPrefix(): string {
  return baseUrl().replace(/^https?:\/\/[^/]*/, '');
}

/** The path of a collection. */
export function collectionHref(...segments: (string | number)[]): string {
  return `${proxyPrefix()}/${[MOUNT, ...segments].map(encodeURIComponent).join('/')}/`;
}

export function formatTarget(target: DavTarget, userId: number): string {
  if (target.kind === 'root') return collectionHref();
  if (target.kind === 'principal') return collectionHref('principals', userId);
  if (!('calendar' in target)) return collectionHref('calendars', userId);
  const name = target.kind === 'object' ? encodeURIComponent(target.name) : '';
  return collectionHref('calendars', userId, target.calendar) + name;
}

/** Parses a path or a whole URL. The host is ignored, since a proxy changes it. Another user's path gives undefined. */
export function parseTarget(url: string, userId: number): DavTarget | undefined {
  const segments = splitPath(url);
  if (!segments) return undefined;
  const [area, user, calendar, name, ...beyond] = segments;
  if (area === undefined) return { kind: 'root' };
  if (user !== String(userId) || beyond.length > 0) return undefined;
  if (area === 'principals' && calendar === undefined) return { kind: 'principal' };
  if (area !== 'calendars') return undefined;
  if (calendar === undefined) return { kind: 'home' };
  return name === undefined ? { kind: 'calendar', calendar } : { kind: 'object', calendar, name };
}

function splitPath(url: string): string[] | undefined {
  if (url.length > MAX_URL) return undefined;
  const path = url.replace(/^https?:\/\/[^/]*/i, '').split('?', 1)[0] ?? '';
  const own = path.startsWith(`${proxyPrefix()}/${MOUNT}/`) ? path.slice(proxyPrefix().length) : path;
  try {
    const [mount, ...segments] = own.split('/').filter(Boolean).map(decodeURIComponent);
    return mount === MOUNT && segments.every(isValidSegment) ? segments : undefined;
  } catch {
    return undefined;
  }
}

function isValidSegment(segment: string): boolean {
  return !/^\.\.?$|[\p{Cc}\p{Cs}]/u.test(segment) && Buffer.byteLength(segment) <= MAX_NAME;
}
