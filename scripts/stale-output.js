import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const COMPILED = /\.(js|js\.map|d\.ts)$/;

/** Removes from dist/ what was compiled from files that src/ no longer has. What is built in other ways stays. */
export function removeStaleOutput(folder = '') {
  const directory = join(root, 'dist', folder);
  if (['web', 'client', 'bundle'].includes(folder) || !existsSync(directory)) return;
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const name = join(folder, entry.name);
    if (entry.isDirectory()) removeStaleOutput(name);
    else if (isStale(name)) rmSync(join(directory, entry.name));
  }
  if (readdirSync(directory).length === 0) rmdirSync(directory);
}

function isStale(name) {
  return COMPILED.test(name) && !existsSync(join(root, 'src', name.replace(COMPILED, '.ts')));
}

/** Makes this file a plugin of `nest build`, whose own `deleteOutDir` would take the web app too. */
export function before() {
  removeStaleOutput();
  return () => (sourceFile) => sourceFile;
}
