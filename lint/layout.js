// The shape of src/, as docs/architecture.md describes it.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const src = join(import.meta.dirname, '../src');
const foldersIn = (path) =>
  readdirSync(join(src, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

/** Each may import those before it. */
const COMMON = ['time', 'text', 'config', 'events', 'database', 'http', 'mapping', 'workers'];
const ORDERED = ['users', 'auth', 'lists', 'todos', 'comments', 'sync', 'transfer', 'notifications'];
/** These stand on the features, and each may import those before it too. */
const OUTER = ['protocols', 'system', 'cli'];
/** These are no features, and import none. */
const BASE = ['shared', 'common'];
/** Within a feature, imports run from left to right. */
const LAYERS = ['controller', 'service', 'repository', 'entity'];

/** A new folder is a feature that comes last, until it is given a place in ORDERED. */
const added = foldersIn('.').filter((name) => ![...ORDERED, ...OUTER, ...BASE].includes(name));
const features = [...ORDERED.filter((name) => existsSync(join(src, name))), ...added];
const protocols = foldersIn('protocols').map((name) => `protocols/${name}`);

const folder = (name) => `./src/${name}`;
const layer = (name) => `./src/**/*.${name}.ts`;

function onlyThoseBefore(names, message) {
  return names.slice(0, -1).map((name, index) => ({
    target: folder(name),
    from: names.slice(index + 1).map(folder),
    message,
  }));
}

/** For import-x/no-restricted-paths. */
export const zones = [
  {
    target: folder('common'),
    from: [...features, ...OUTER].map(folder),
    message: 'common/ knows no feature.',
  },
  ...onlyThoseBefore(
    COMMON.map((name) => `common/${name}`),
    `Each folder of common/ imports only those before it: ${COMMON.join(', ')}.`,
  ),
  ...onlyThoseBefore([...ORDERED, ...OUTER], 'Publish an event to set off a later feature.'),
  ...added.flatMap((name) => [
    {
      target: ORDERED.map(folder),
      from: folder(name),
      message: 'Publish an event to set off a later feature.',
    },
    { target: folder(name), from: OUTER.map(folder), message: 'A feature knows no way in.' },
  ]),
  ...protocols.map((name) => ({
    target: folder(name),
    from: folder('protocols'),
    except: [`./${name.slice('protocols/'.length)}`],
    message: 'A protocol imports no other protocol.',
  })),
  ...[...features, ...protocols].map((name) => ({
    target: [...features, ...protocols, 'system', 'cli'].filter((other) => other !== name).map(folder),
    from: `./src/${name}/**/*.repository.ts`,
    message: "Use that feature's service. A repository is private to its feature.",
  })),
  {
    target: folder('shared'),
    from: './src',
    except: ['./shared'],
    message: 'The web app imports shared/ too, so it imports no server code.',
  },
  ...LAYERS.slice(1).map((name, index) => ({
    target: layer(name),
    from: LAYERS.slice(0, index + 1).map(layer),
    message: `Imports run ${LAYERS.join(' -> ')}.`,
  })),
  { target: layer('controller'), from: layer('repository'), message: 'Go through the service.' },
];

const PARTS = ['entity', 'model', 'events', 'profile', 'controller', 'service', 'repository', 'module'];

function misplacement(file) {
  const [first, second, third] = relative(src, file).split(sep);
  if (first === 'common' && !COMMON.includes(second)) return `common/ holds only ${COMMON.join(', ')}.`;
  const atTop = features.includes(first) && third === undefined;
  if (atTop && !PARTS.some((part) => second.endsWith(`.${part}.ts`))) {
    return `A feature's top level holds its ${PARTS.join(', ')}. Give any other concern a subfolder.`;
  }
  return undefined;
}

export const placement = {
  create: (context) => ({
    Program(node) {
      const message = misplacement(context.filename);
      if (message) context.report({ node, message });
    },
  }),
};
