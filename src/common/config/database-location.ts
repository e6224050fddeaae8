import { resolve } from 'node:path';

export function isPostgres(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** Makes a PostgreSQL URL parseable. One for a Unix socket may have a user and no host, which `new URL` rejects. */
export function withHost(url: string): string {
  return url.replace('@/', '@localhost/');
}

/** Describes a database for a message, leaving out any password. */
export function describeLocation(location: string): string {
  if (location === ':memory:') return 'a temporary file, removed at exit';
  if (!isPostgres(location)) return resolve(location);
  const { host, pathname } = new URL(withHost(location));
  return `postgres://${host}${pathname}`;
}
