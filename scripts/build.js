import { chmodSync, readdirSync, statSync } from 'node:fs';
import { root, run } from './run.js';

const changedAt = (path) => statSync(root + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (directory) =>
  readdirSync(root + directory, { recursive: true }).map((name) => `${directory}/${name}`);

run('node', ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']);
chmodSync(`${root}dist/main.js`, 0o755);

const built = changedAt('dist/web/index.html');
if (
  ['package-lock.json', ...filesIn('web'), ...filesIn('src/client')].some((path) => changedAt(path) > built)
) {
  run('node', ['node_modules/vite/bin/vite.js', 'build', 'web', '--logLevel', 'warn'], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
