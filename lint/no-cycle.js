// import-x/no-cycle passes over imports of types, which tangle a reader just as much.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

function fileOf(specifier, importer) {
  return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
}

function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (known.get(file)?.changedAt !== changedAt) {
    const specifiers = ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.map(({ fileName }) => fileName);
    const files = specifiers.filter((name) => name.startsWith('.')).map((name) => fileOf(name, file));
    known.set(file, { changedAt, files });
  }
  return known.get(file).files;
}

/** The chain of imports that leads from one file to another, if there is one. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chain(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noCycle = {
  create(context) {
    const seen = new Set();
    const check = (node) => {
      const specifier = node.source?.value;
      if (!specifier?.startsWith('.')) return;
      const cycle = chain(fileOf(specifier, context.filename), context.filename, seen);
      const names = cycle?.map((file) => relative(context.cwd, file));
      if (names) context.report({ node, message: `This closes a cycle: ${names.join(' -> ')}` });
    };
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check };
  },
};
