// Edits of TypeScript source, for the commands that write code.
import { format, resolveConfig } from 'prettier';
import { root } from './run.js';

/** As `npm run format` would leave it. */
export async function formatted(text) {
  return format(text, { ...(await resolveConfig(`${root}package.json`)), parser: 'typescript' });
}

/** Adds an import among the relative ones, which are in the order of their paths. */
export function withImport(text, name, path) {
  const imports = [...text.matchAll(/^import [^;]*'([^']+)';\n/gm)];
  const earlier = imports.findLast(([, other]) => !other.startsWith('.') || other < path);
  const at = earlier ? earlier.index + earlier[0].length : 0;
  return `${text.slice(0, at)}import { ${name} } from '${path}';\n${text.slice(at)}`;
}

/** Adds an item to the end of the first array after `opening`, which may hold no other array. */
export function withLastItem(text, opening, item) {
  const start = text.indexOf(opening);
  const end = text.indexOf(']', start + opening.length);
  if (start < 0 || end < 0) throw new Error(`Cannot add ${item}: found no list after "${opening}".`);
  const before = text.slice(0, end).trimEnd();
  const separator = /[[,]$/.test(before) ? '' : ',';
  return `${before}${separator}\n${item}${text.slice(end)}`;
}
