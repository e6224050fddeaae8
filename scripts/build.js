import { readdirSync, statSync } from 'node:fs';
import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { root, run } from './run.js';

const changedAt = (path) => statSync(root + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (directory) =>
  readdirSync(root + directory, { recursive: true }).map((name) => `${directory}/${name}`);

compile();
if (changedAt('dist/.tsbuildinfo') >= changedAt('dist/bundle/main.js')) bundle();

const built = changedAt('dist/web/index.html');
const webSources = ['package-lock.json', ...['web', 'src/client', 'src/shared'].flatMap(filesIn)];
if (webSources.some((path) => changedAt(path) > built)) {
  run('node', ['node_modules/vite/bin/vite.js', 'build', 'web', '--logLevel', 'warn'], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
