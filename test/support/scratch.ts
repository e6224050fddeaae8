import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Takes a function that cleans up, and calls it later. */
export type OnEnd = (cleanUp: () => void | Promise<void>) => void;

/** A path in a new directory, which is removed when the test ends. */
export function scratch(name = '', onEnd: OnEnd = onTestFinished) {
  const directory = mkdtempSync(join(tmpdir(), 'tickbox-test-'));
  onEnd(() => rmSync(directory, { recursive: true, force: true }));
  return join(directory, name);
}
