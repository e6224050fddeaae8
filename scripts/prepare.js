// npm runs this before it packs, and after it installs from git. An install without dev packages cannot build.
import { existsSync } from 'node:fs';
import { root } from './run.js';

if (existsSync(`${root}node_modules/typescript`)) await import('./build.js');
