import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A path in a new directory, which is removed when the test ends. */
export function scratch(name = '') {
  const directory = mkdtempSync(join(tmpdir(), 'tickbox-test-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return join(directory, name);
}
