// CalDAV clients that others wrote, from Debian's packages.
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { scratch } from './scratch.js';

/** vdirsyncer keeps a folder of files in step with the server, and todoman edits those files. */
export async function desktop(url: string, name: string, key: string) {
  const home = scratch();
  mkdirSync(join(home, 'lists'));
  writeFileSync(
    join(home, 'vdirsyncer'),
    `[general]\nstatus_path = "${home}/status"
[pair todos]\na = "here"\nb = "tickbox"\ncollections = ["from a", "from b"]\nmetadata = ["displayname", "color"]\nconflict_resolution = "b wins"
[storage here]\ntype = "filesystem"\npath = "${home}/lists"\nfileext = ".ics"
[storage tickbox]\ntype = "caldav"\nurl = "${url}"\nusername = "${name}"\npassword = "${key}"\n`,
  );
  writeFileSync(
    join(home, 'todoman.py'),
    `path = "${home}/lists/*"\ndate_format = "%Y-%m-%d"\ntime_format = "%H:%M"\ndefault_due = 0\n`,
  );
  const env = {
    PATH: '/usr/bin:/bin',
    HOME: home,
    LANG: 'C.UTF-8',
    TZ: 'Europe/Berlin',
    VDIRSYNCER_CONFIG: `${home}/vdirsyncer`,
    TODOMAN_CONFIG: `${home}/todoman.py`,
  };
  async function run(program: string, ...args: string[]) {
    const running = promisify(execFile)(program, args, { env });
    running.child.stdin!.on('error', () => undefined).end('y\n'.repeat(20));
    const { stdout, stderr } = await running;
    expect(stderr).not.toMatch(/error|traceback|failed/i);
    return stdout + stderr;
  }
  const folderOf = (calendar: string) => join(home, 'lists', calendar.split('/').at(-2)!);
  await run('vdirsyncer', 'discover');
  return {
    folderOf,
    vdirsyncer: (...args: string[]) => run('vdirsyncer', ...args),
    sync: () => run('vdirsyncer', 'sync', '--force-delete'),
    todo: (...args: string[]) => run('todoman', ...args),
    listed: async (): Promise<any[]> => JSON.parse(await run('todoman', '--porcelain', 'list')),
    /** Each todo's text, by its file. */
    files: (calendar: string) =>
      new Map(
        readdirSync(folderOf(calendar))
          .filter((file) => file.endsWith('.ics'))
          .map((file) => join(folderOf(calendar), file))
          .map((file) => [file, readFileSync(file, 'utf8')]),
      ),
  };
}

/** Runs Python in one process, in which `principal` is python-caldav's. Gives what it leaves in `result`. */
export function pythonCaldav(url: string, name: string, key: string) {
  const child = spawn('/usr/bin/python3', ['test/support/caldav-client.py', url, name, key], {
    env: { LANG: 'C.UTF-8', TZ: 'UTC' },
  });
  onTestFinished(() => void child.kill());
  let complaints = '';
  child.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async (...lines: string[]) => {
    child.stdin.write(`${JSON.stringify(lines.join('\n'))}\n`);
    const { result, error } = JSON.parse((await answers.next()).value ?? '{"error": "It has ended."}');
    expect(error, complaints).toBeUndefined();
    return result;
  };
}
