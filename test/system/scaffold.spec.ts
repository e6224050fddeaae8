import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PASSWORD } from '../support/app.js';
import { copyOfCheckout, shellIn } from '../support/checkout.js';
import { anInstant, type Client, refusal } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { scratch } from '../support/scratch.js';

const LONG = { timeout: 900_000 };
/** Of two words; in the singular; and with an entity whose name is also one of Nest's decorators. */
const RESOURCES = ['sample-entries', 'allergy', 'patches'];
/** The tests that go through every route, entity or repository, and so through a new one. */
const OF_EVERY_FEATURE = 'every route|never earns a 500|entities describe|bare mocks|maps w';

const serve = (cwd: string, database: string) =>
  spawnServer(['--database', database], { command: [process.execPath, join(cwd, 'dist/main.js')] });

async function signUp(api: Client, email: string) {
  await api.ok('POST', '/auth/register', { email, password: PASSWORD });
  return api.as((await api.ok('POST', '/auth/login', { email, password: PASSWORD })).accessToken);
}

describe('nest generate resource', () => {
  it('makes a feature that builds, lints, passes its tests, serves and takes a new field', LONG, async () => {
    const { cwd, nest, run, edit } = copyOfCheckout();
    for (const name of RESOURCES)
      expect(await nest('generate', 'resource', name)).toContain(`/${name} is ready`);
    const specs = RESOURCES.map((name) => `src/${name}/`);
    // As `npm run check`, which would take minutes over all that the command has not touched.
    const touched = [...specs, 'src/app.module.ts', 'src/common/database/migrations', 'test/access.spec.ts'];
    await run('npx', 'eslint', ...touched);
    await run('npx', 'prettier', '--check', ...touched);
    await run('node', 'scripts/generate.js', '--check');
    expect(await run('npm', 'test', '--', ...specs)).toMatch(/Test Files +6 passed \(6\)/);
    const general = ['access', 'bad-input', 'mapping', 'storage'].map((name) => `test/${name}.spec.ts`);
    expect(await run('npm', 'test', '--', ...general, '-t', OF_EVERY_FEATURE)).toMatch(
      /Test Files +4 passed/,
    );

    const database = scratch('db.sqlite');
    const first = await serve(cwd, database);
    const ann = await signUp(first.api, 'ann@example.com');
    const bob = await signUp(first.api, 'bob@example.com');
    for (const path of RESOURCES.map((name) => `/${name}`)) {
      await ann.ok('POST', path, { name: 'First' });
      const changed = await ann.ok('PATCH', `${path}/1`, { name: 'Changed' });
      expect(changed).toEqual({ id: 1, name: 'Changed', createdAt: anInstant, updatedAt: anInstant });
      expect(refusal(await bob.delete(`${path}/1`))).toEqual([404, 'not_found']);
      expect([await ann.read(path), await bob.read(path)]).toEqual([[changed], []]);
    }
    first.child.kill();
    await first.exited;

    const column = `@Column('boolean', { default: true }) @AutoMap(() => Boolean) mild!: boolean;`;
    edit('src/allergy/allergy.entity.ts', (text) => text.replace(/}\n$/, `${column}}`));
    edit('src/allergy/dto/allergy.dto.ts', (text) =>
      text
        .replace('{ IdField', '{ BooleanField, IdField')
        .replace('name!: string;', '$& @BooleanField({ optional: true }) mild?: boolean;'),
    );
    await run('npm', 'run', 'migration:generate', '--', 'allergy-mild');
    await run('npm', 'run', 'generate');
    const { api } = await serve(cwd, database);
    expect(await api.with(ann.headers).read('/allergy/1')).toMatchObject({ name: 'Changed', mild: true });

    const onPostgres = shellIn(cwd, { TEST_ENGINE: 'postgres', TEST_POSTGRES: process.env.TEST_POSTGRES });
    await onPostgres(
      'npm',
      'run',
      'test:e2e',
      '--',
      'test/storage.spec.ts',
      'test/access.spec.ts',
      '-t',
      OF_EVERY_FEATURE,
    );
  });

  it('refuses a name that is taken or makes no class, and writes nothing', async () => {
    const { cwd, nest, read } = copyOfCheckout();
    const state = () => [
      readdirSync(join(cwd, 'src')),
      read('src/app.module.ts'),
      read('test/access.spec.ts'),
    ];
    const before = state();
    expect(await nest('generate', 'resource', 'labels')).toContain('already has the route /labels');
    expect(await nest('generate', 'resource', 'members')).toContain('already has the table members');
    expect(await nest('generate', 'resource', '2fa')).toContain('Give a name like notes');
    expect(state()).toEqual(before);
  });
});

describe('npm run migration:generate', () => {
  it('says what it cannot write, and leaves a registered file for it on request', LONG, async () => {
    const { run, edit, read } = copyOfCheckout();
    const generate = (...args: string[]) => run('npm', 'run', 'migration:generate', '--', 'rank', ...args);
    await expect(generate()).rejects.toThrow('the migrations match every entity');

    edit('src/users/user.entity.ts', (text) => text.replace(/}\n$/, `@Column('integer') rank?: number;}`));
    await expect(generate()).rejects.toThrow('users.rank has no value for existing rows');
    await generate('--empty');
    expect(read('src/common/database/migrations/index.ts')).toMatch(/ {2}Rank\d{13},\n];/);
  });
});

describe('nest build', () => {
  it(
    'compiles what nest generate writes, drops the output of moved files, and keeps the web app',
    LONG,
    async () => {
      const { cwd, nest, run, edit } = copyOfCheckout();
      for (const kind of ['module', 'service', 'controller']) await nest('generate', kind, 'gizmos');
      await nest('build');
      await run('npx', 'eslint', 'src/gizmos', 'src/app.module.ts');
      expect(await run('npm', 'test', '--', 'src/gizmos')).toMatch(/Test Files +2 passed \(2\)/);

      for (const [from, to, build] of [
        ['gizmos', 'gadgets', () => nest('build')],
        ['gadgets', 'gizmos', () => run('npm', 'run', 'build')],
      ] as const) {
        renameSync(join(cwd, 'src', from), join(cwd, 'src', to));
        edit('src/app.module.ts', (text) => text.replace(`./${from}/`, `./${to}/`));
        await build();
        expect([from, to].map((name) => existsSync(join(cwd, 'dist', name)))).toEqual([false, true]);
        expect((await (await serve(cwd, ':memory:')).api.get('/')).text).toContain('<script');
      }
    },
  );
});
