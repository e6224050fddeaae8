import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getAsset, isSea } from 'node:sea';

/**
 * Reads a file that ships with Tickbox. `name` is a path from the package's root, or starts with `swagger-ui-
 * dist/`.
 */
export function readAsset(name: string): Buffer {
  if (isSea()) return Buffer.from(getAsset(name));
  const { resolve } = createRequire(import.meta.url);
  return readFileSync(
    name.startsWith('swagger-ui-dist/') ? resolve(name) : join(resolve('tickbox/package.json'), '..', name),
  );
}

export function version(): string {
  return (JSON.parse(readAsset('package.json').toString()) as { version: string }).version;
}
