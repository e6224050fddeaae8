import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PASSWORD, type Person } from '../support/app.js';
import { copyOfCheckout, shellIn } from '../support/checkout.js';
import { anInstant, type Client, refusal } from '../support/client.js';
import { scratch } from '../support/scratch.js';
import { share } from '../support/sharing.js';

const LONG = { timeout: 900_000 };
const STAMPS = { createdAt: anInstant, updatedAt: anInstant };
const RESOURCES = {
  // Of two words.
  'sample-entries': ['--fields', 'title:text,minutes:int?,due:date?', '--scope', 'list'],
  // In the singular.
  allergy: [],
  // With an entity whose name is also one of Nest's decorators, and the other types of field.
  patches: ['--fields=size:number,applied:boolean,at:instant?,note:text?', '--scope=owner'],
};
/** The tests that go through every route, entity or repository, and so through a new one. */
const OF_EVERY_FEATURE = 'every route|never earns a 500|entities describe|bare mocks|maps w';

async function signUp(api: Client, email: string): Promise<Person> {
  const { id } = await api.ok('POST', '/auth/register', { email, password: PASSWORD });
  const { accessToken, refreshToken } = await api.ok('POST', '/auth/login', { email, password: PASSWORD });
  return Object.assign(api.as(accessToken), { id, email, accessToken, refreshToken });
}

/** Each call gives what has changed of one type since the call before. */
function followFeed(client: Client, type: string) {
  let query = `types=${type}`;
  return async () => {
    const { changes, cursor } = await client.read(`/changes?${query}`);
    query = `since=${cursor}`;
    return changes;
  };
}

async function tryOwnerScope(ann: Person, bob: Person) {
  const [annFeed, bobFeed] = [followFeed(ann, 'allergy'), followFeed(bob, 'allergy')];
  await ann.ok('POST', '/allergy', { name: 'First' });
  expect(await annFeed()).toMatchObject([{ op: 'upsert', data: { name: 'First' } }]);
  expect(await bobFeed()).toEqual([]);

  const changed = await ann.ok('PATCH', '/allergy/1', { name: 'Changed' });
  expect(changed).toEqual({ id: 1, name: 'Changed', ...STAMPS });
  expect(refusal(await bob.delete('/allergy/1'))).toEqual([404, 'not_found']);
  expect([await ann.read('/allergy'), await bob.read('/allergy')]).toEqual([[changed], []]);
  expect(await annFeed()).toEqual([{ type: 'allergy', id: 1, op: 'upsert', data: changed }]);
  expect(await bobFeed()).toEqual([]);

  const patch = { size: 1.5, applied: false, at: '2027-03-01T10:00:00+01:00' };
  await ann.ok('POST', '/patches', patch);
  expect(await ann.read('/patches')).toEqual([
    { id: 1, ...patch, at: '2027-03-01T09:00:00.000Z', note: null, ...STAMPS },
  ]);
}

async function tryListScope(ann: Person, bob: Person) {
  const list = await ann.ok('POST', '/lists', { name: 'Work' });
  const path = `/lists/${list.id}/sample-entries`;
  const [annFeed, bobFeed] = [followFeed(ann, 'sample-entry'), followFeed(bob, 'sample-entry')];
  const upsert = (data: any) => ({ type: 'sample-entry', id: data.id, op: 'upsert', data });
  const deletion = ({ id }: any) => ({ type: 'sample-entry', id, op: 'delete' });

  const first = await ann.ok('POST', path, { title: 'First', minutes: 15 });
  expect(first).toEqual({ id: 1, listId: list.id, title: 'First', minutes: 15, due: null, ...STAMPS });
  for (const bad of [{ minutes: 1.5 }, { due: '2027-02-30' }, { title: null }]) {
    expect((await ann.send('PATCH', '/sample-entries/1', bad)).status).toBe(400);
  }
  expect([await annFeed(), await bobFeed()]).toEqual([[upsert(first)], []]);
  expect((await ann.read('/changes')).changes.map(({ type }: any) => type)).toEqual(['list', 'list']);

  await share(ann, list, bob, 'viewer');
  expect([await bob.read(path), await bobFeed()]).toEqual([[first], [upsert(first)]]);
  expect(refusal(await bob.delete('/sample-entries/1'))).toEqual([403, 'forbidden']);

  const changed = await ann.ok('PATCH', '/sample-entries/1', { minutes: null, due: '2027-03-01' });
  expect(changed).toEqual({ ...first, minutes: null, due: '2027-03-01', ...STAMPS });
  const second = await ann.ok('POST', path, { title: 'Second' });
  await ann.ok('DELETE', `/sample-entries/${second.id}`);
  expect(await bobFeed()).toEqual([upsert(changed), deletion(second)]);

  await ann.ok('DELETE', `/lists/${list.id}/members/${bob.id}`);
  expect(await bobFeed()).toEqual([deletion(first)]);
  await annFeed();
  await ann.ok('DELETE', `/lists/${list.id}`);
  expect(await annFeed()).toEqual([deletion(first)]);
}

describe('nest generate resource', () => {
  it('makes a feature that builds, lints, passes its tests, syncs and takes a new field', LONG, async () => {
    const { nest, run, edit, serve, cwd } = copyOfCheckout();
    for (const [name, options] of Object.entries(RESOURCES))
      expect(await nest('generate', 'resource', name, ...options)).toContain(`${name} are ready`);
    const specs = Object.keys(RESOURCES).map((name) => `src/${name}/`);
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
    const first = await serve(database);
    const ann = await signUp(first.api, 'ann@example.com');
    const bob = await signUp(first.api, 'bob@example.com');
    await tryOwnerScope(ann, bob);
    await tryListScope(ann, bob);
    await first.stop();

    const column = `@Column('boolean', { default: true }) @AutoMap(() => Boolean) mild!: boolean;`;
    edit('src/allergy/allergy.entity.ts', (text) => text.replace(/}\n$/, `${column}}`));
    edit('src/allergy/dto/allergy.dto.ts', (text) =>
      text
        .replace('{ IdField', '{ BooleanField, IdField')
        .replace('name!: string;', '$& @BooleanField({ optional: true }) mild?: boolean;'),
    );
    await run('npm', 'run', 'migration:generate', '--', 'allergy-mild');
    await run('npm', 'run', 'generate');
    const { api } = await serve(database);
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

  it('refuses a bad name, field or scope, and writes nothing', async () => {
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
    for (const [option, message] of [
      ['--fields=title', '"title" is no field'],
      ['--fields=title:string', 'unknown type string. Use one of text, int'],
      ['--fields=listId:int', 'another name for the field listId'],
      ['--fields=dueOn:date,dueon:date', 'another name for the field dueon'],
      ['--scope=team', '--scope is owner or list'],
    ] as const) {
      expect(await nest('generate', 'resource', 'notes', option)).toContain(message);
    }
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
      const { cwd, nest, run, edit, serve } = copyOfCheckout();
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
        expect((await (await serve(':memory:')).api.get('/')).text).toContain('<script');
      }
    },
  );
});
