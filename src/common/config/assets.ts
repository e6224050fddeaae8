import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getAsset, isSea } from 'node:sea';

/** A file that ships with Tickbox, by its path from the package's root or, for `swagger-ui-dist/`, its name. */
export function readAsset(name: string): Buffer {
  if (isSea()) return Buffer.from(getAsset(name));
  return readFileSync(
    name.startsWith('swagger-ui-dist/')
      ? createRequire(import.meta.url).resolve(name)
      : new URL(`../../../${name}`, import.meta.url),
  );
}

export function version(): string {
  return (JSON.parse(readAsset('package.json').toString()) as { version: string }).version;
}
