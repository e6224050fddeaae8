import { resolve } from 'node:path';

export function isPostgres(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** A PostgreSQL URL for a Unix socket may have a user and no host, which the URL parser refuses. */
export function withHost(url: string): string {
  return url.replace('@/', '@localhost/');
}

/** For messages: never with a password. */
export function describeLocation(location: string): string {
  if (location === ':memory:') return 'a temporary file, removed at exit';
  if (!isPostgres(location)) return resolve(location);
  const { host, pathname } = new URL(withHost(location));
  return `postgres://${host}${pathname}`;
}
