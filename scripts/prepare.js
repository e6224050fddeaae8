// npm runs this after an install in a checkout, before it packs, and in its own clone for an install from git.
import { existsSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { linkNestCommand } from './nest-command.js';
import { root } from './run.js';
import { installSqliteAddon } from './sqlite-addon.js';

const cache = process.env.npm_config_cache ?? '';
const inNpmsClone = existsSync(cache) && root.startsWith(realpathSync(cache) + sep);

if (!inNpmsClone) installSqliteAddon();
linkNestCommand();
// An install without dev packages cannot build.
if (existsSync(`${root}node_modules/typescript`)) await import('./build.js');
