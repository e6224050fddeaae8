import { readdirSync, statSync } from 'node:fs';
import { buildClient } from './build-client.js';
import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { root, run } from './run.js';

const changedAt = (path) => statSync(root + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (directory) =>
  readdirSync(root + directory, { recursive: true }).map((name) => `${directory}/${name}`);
const isStale = (output, sources) => sources.some((path) => changedAt(path) > changedAt(output));

compile();
if (changedAt('dist/.tsbuildinfo') >= changedAt('dist/bundle/main.js')) await bundle();

const clientSources = ['package-lock.json', ...filesIn('packages/client/src')];
if (isStale('dist/client/bundle.js', clientSources)) buildClient();

// The workbench's page is built last, so its age stands for both.
if (
  isStale('dist/web/workbench/index.html', [...clientSources, ...filesIn('web'), ...filesIn('src/shared')])
) {
  for (const folder of ['web', 'web/workbench']) {
    run('node', ['node_modules/vite/bin/vite.js', 'build', folder, '--logLevel', 'warn'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
  }
}
