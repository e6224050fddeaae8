import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { Client } from './client.js';
import { spawnServer } from './command.js';
import { scratch } from './scratch.js';

const NOT_SOURCE = /^(\.git|\.cache|\.env|coverage|dist|node_modules)$|\.sqlite|\.tgz$/;

/** A developer's environment: nothing of the test run that this one is part of. */
export const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VITEST|TEST|NODE_ENV|NODE_PATH|TICKBOX)/.test(name)),
);

/** Runs commands in a directory. Each gives all that it printed, and rejects with that if it fails. */
export function shellIn(cwd: string, env = {}) {
  return (program: string, ...args: string[]) =>
    new Promise<string>((done, fail) => {
      execFile(
        program,
        args,
        { cwd, env: { ...plainEnv, NO_COLOR: '1', ...env } },
        (error, stdout, stderr) =>
          error ? fail(new Error(`${program} ${args.join(' ')}\n${stdout}${stderr}`)) : done(stdout + stderr),
      );
    });
}

/** The project's files in a new directory, with nothing installed or built. */
export function copyOfSources() {
  const cwd = scratch();
  for (const name of readdirSync('.').filter((name) => !NOT_SOURCE.test(name))) {
    cpSync(name, join(cwd, name), { recursive: true });
  }
  return cwd;
}

/** A copy to work in, which shares this checkout's packages and starts from its build. */
export function copyOfCheckout() {
  const cwd = copyOfSources();
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  cpSync('dist', join(cwd, 'dist'), { recursive: true, filter: (path) => !path.startsWith('dist/tickbox') });
  const run = shellIn(cwd);
  const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
  const edit = (path: string, change: (text: string) => string) =>
    writeFileSync(join(cwd, path), change(read(path)));
  // The compiler knows the packages by their real paths. If it misses them, it compiles everything again.
  const packages = relative(join(cwd, 'dist'), resolve('node_modules'));
  edit('dist/.tsbuildinfo', (text) => text.replaceAll('"../node_modules/', `"${packages}/`));
  return {
    cwd,
    run,
    read,
    nest: (...args: string[]) => run(join(cwd, 'node_modules/.bin/nest'), ...args),
    edit,
    /** Its answers are not checked against this checkout's openapi.json, since the copy's API has changed. */
    async serve(database: string) {
      const command = [process.execPath, join(cwd, 'dist/main.js')];
      const { api, child, exited } = await spawnServer(['--database', database], { command });
      const stop = async () => {
        child.kill();
        await exited;
      };
      return { api: new Client(api.url, {}, false), stop };
    },
  };
}
