// Nest's own schematics write for CommonJS and Jest. This runs one, and adapts its output to ESM and Vitest.
import { chain, externalSchematic } from '@angular-devkit/schematics';
import { tidyChangedFiles } from './changed-files.js';

const RELATIVE_IMPORT = /^(import .* from '\.[^']*)(?<!\.js|\.json)';$/gm;
const TEST_GLOBALS = ['beforeEach', 'describe', 'expect', 'it'];

export function wrapped(options) {
  return (_tree, context) =>
    chain([
      externalSchematic('@nestjs/schematics', context.schematic.description.name, options),
      tidyChangedFiles((text) => withVitest(text.replace(RELATIVE_IMPORT, "$1.js';"))),
    ]);
}

function withVitest(text) {
  if (!/^describe\(/m.test(text)) return text;
  const used = TEST_GLOBALS.filter((name) => text.includes(`${name}(`));
  return text.replace(/^import .* from '\./m, `import { ${used.join(', ')} } from 'vitest';\n$&`);
}
