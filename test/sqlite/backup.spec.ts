import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Schedule } from '../../src/common/events/schedule.js';
import { nowInMs } from '../../src/common/time/clock.js';
import { DAY } from '../../src/common/time/instant.js';
import { setClock, start } from '../support/app.js';
import { spawnServer, tickbox } from '../support/command.js';
import { runSql } from '../support/database.js';
import { scratch } from '../support/scratch.js';

const titlesIn = async (file: string) =>
  (await runSql(file, 'SELECT title FROM todos ORDER BY id')).map((row: any) => row.title);

describe('a backup', () => {
  it('is consistent while the server writes, private, and restored only once the server has stopped', async () => {
    const [database, backup] = [scratch('db.sqlite'), scratch('copy.sqlite')];
    const { api, child, exited } = await spawnServer(['--database', database]);
    const run = (...args: string[]) => tickbox([...args, '--database', database]);
    const written = [(await api.add('0')).title];
    const { cursor } = await api.read('/changes');
    const backingUp = run('backup', backup);
    while (!existsSync(backup)) written.push((await api.add(String(written.length))).title);
    written.push((await api.add('After')).title);

    expect((await backingUp).code).toBe(0);
    const saved = await titlesIn(backup);
    expect(saved).toEqual(written.slice(0, Math.max(1, saved.length)));
    expect([database, `${database}-wal`, backup].map((file) => statSync(file).mode & 0o777)).toEqual([
      0o600, 0o600, 0o600,
    ]);
    expect((await run('backup', backup)).stderr).toContain('exists');
    expect((await run('backup', database, '--force')).code).toBe(1);
    expect((await run('restore', backup)).stderr).toContain('is in use');

    child.kill('SIGKILL');
    await exited;
    const { stdout } = await run('restore', backup);
    expect(await titlesIn(/is now (.*)\.\n/.exec(stdout)![1]!)).toEqual(written);
    const restored = (await start({ database })).api;
    expect([await restored.titles(), await restored.status(`/changes?since=${cursor}`)]).toEqual([
      saved,
      410,
    ]);
  });

  it('replaces a ruined database, and is refused if it is damaged itself', async () => {
    const { api, database, stop } = await start();
    const [good, bad] = [scratch('good'), scratch('bad')];
    await api.add('Precious');
    await stop();
    await tickbox(['backup', good, '--database', database]);
    writeFileSync(bad, readFileSync(good).subarray(0, 20_000));

    expect((await tickbox(['restore', bad, '--database', database])).stderr).toContain('is corrupt');
    expect([readdirSync(dirname(database)), await titlesIn(database)]).toEqual([['db.sqlite'], ['Precious']]);
    writeFileSync(database, 'ruined');
    expect((await tickbox(['restore', good, '--database', database])).code).toBe(0);
    expect(await titlesIn(database)).toEqual(['Precious']);
  });

  it('is taken on schedule, and only the newest are kept', async () => {
    const backupDir = scratch();
    writeFileSync(`${backupDir}/notes.txt`, 'Not ours to delete');
    const { api, app } = await start({ backupDir, backupKeep: 2 });
    await app.get(Schedule).runAll();
    expect(readdirSync(backupDir)).toHaveLength(2);
    for (const title of ['One', 'Two']) {
      await api.add(title);
      setClock(nowInMs() + DAY + 1000);
      await app.get(Schedule).runAll();
    }
    const [older, newer, ...rest] = readdirSync(backupDir).sort();
    expect([await titlesIn(`${backupDir}/${older}`), await titlesIn(`${backupDir}/${newer}`), rest]).toEqual([
      ['One'],
      ['One', 'Two'],
      ['notes.txt'],
    ]);
  });

  it.each(['backup', 'restore'])('by %s points to pg_dump on PostgreSQL', async (command) => {
    expect((await tickbox([command, 'file', '--database', 'postgres://localhost/todo'])).stderr).toContain(
      'pg_dump',
    );
  });
});
