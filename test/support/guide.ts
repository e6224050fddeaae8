import { readFileSync } from 'node:fs';

/** The block that docs/front-end.md tells its reader to save under this name. */
export function readGuideFile(name: string) {
  const [, after] = readFileSync('docs/front-end.md', 'utf8').split(`\`${name}\`:\n\n\`\`\``);
  if (!after) throw new Error(`docs/front-end.md has no ${name}.`);
  return after.slice(after.indexOf('\n') + 1, after.indexOf('```'));
}
