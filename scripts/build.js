import { chmodSync } from 'node:fs';
import { root, run } from './run.js';

run('node', ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']);
chmodSync(`${root}dist/main.js`, 0o755);
