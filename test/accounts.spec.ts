import { describe, expect, it } from 'vitest';
import { nowInMs } from '../src/common/time/clock.js';
import { fromNow, HOUR } from '../src/common/time/instant.js';
import { PASSWORD, setClock, shareServer, start } from './support/app.js';
import { anInstant, refusal } from './support/client.js';
import { tickbox } from './support/command.js';

const startShared = shareServer();

describe('roles', () => {
  it('change on the next request, and never by their holder', async () => {
    const { signUp } = await startShared();
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];

    expect((await ann.ok('PATCH', '/users/me', { role: 'admin' })).role).toBe('user');
    expect((await root.patch(`/users/${root.id}`, { role: 'user' })).status).toBe(403);
    await root.ok('PATCH', `/users/${ann.id}`, { role: 'admin' });
    await ann.ok('PATCH', `/users/${root.id}`, { role: 'user' });
    expect([await root.status('/users'), await ann.status('/users')]).toEqual([403, 200]);
  });

  it('keep one admin, even when two remove each other at once', async () => {
    const { signUp } = await startShared();
    const [one, two] = [await signUp('one', 'admin'), await signUp('two', 'admin')];
    const answers = await Promise.all([one.delete(`/users/${two.id}`), two.delete(`/users/${one.id}`)]);

    expect(answers.filter(({ status }) => status === 204)).toHaveLength(1);
    expect(refusal(await (answers[0].status === 204 ? one : two).delete('/users/me'))).toEqual([
      409,
      'last_admin',
    ]);
  });

  it('let an admin reset a password, but not take over the local user', async () => {
    const { api, signUp } = await startShared();
    const [root, ann, local] = [
      await signUp('root', 'admin'),
      await signUp('ann'),
      await api.read('/users/me'),
    ];

    await root.ok('PATCH', `/users/${ann.id}`, { password: 'a new password' });
    expect(await ann.status('/todos')).toBe(401);
    for (const fields of [{ role: 'admin' }, { email: 'x@example.com' }]) {
      expect((await root.patch(`/users/${local.id}`, fields)).status).toBe(403);
    }
  });
});

describe('an account', () => {
  it('can change its address to a free one', async () => {
    const { signUp } = await startShared();
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    expect(refusal(await ann.patch('/users/me', { email: bob.email }))).toEqual([409, 'email_taken']);
    expect(refusal(await ann.patch('/users/me', { email: null }))).toEqual([400, 'invalid_input', 'email']);
    expect((await ann.ok('PATCH', '/users/me', { email: 'New@example.com' })).email).toBe('new@example.com');
  });

  it('takes its tokens and keys with it when deleted', async () => {
    const { api, signUp } = await startShared();
    const ann = await signUp('ann');
    const { key } = await ann.ok('POST', '/api-keys', { name: 'CI', scope: 'write' });
    await ann.add('Gone');
    await ann.ok('DELETE', '/users/me');
    expect([await ann.status('/todos'), await api.as(key).status('/todos')]).toEqual([401, 401]);
  });
});

describe('an API key', () => {
  it('is shown once, records its use, and stops when revoked', async () => {
    const { api, signUp } = await startShared();
    const ann = await signUp('ann');
    const { key, ...made } = await ann.ok('POST', '/api-keys', { name: 'CI', scope: 'write' });
    expect(made).toEqual({
      id: 1,
      name: 'CI',
      scope: 'write',
      createdAt: anInstant,
      expiresAt: null,
      lastUsedAt: null,
    });

    expect(await api.as(key).add('By key')).toMatchObject({ createdBy: ann.id, updatedBy: ann.id });
    expect(await ann.read('/api-keys')).toEqual([{ ...made, lastUsedAt: anInstant }]);
    expect((await api.as(key).patch('/users/me', { email: 'thief@example.com' })).status).toBe(403);
    await ann.ok('DELETE', '/api-keys/1');
    expect(await api.as(key).status('/todos')).toBe(401);
  });

  it("expires, and is never an admin's", async () => {
    const { api, signUp } = await startShared();
    const root = await signUp('root', 'admin');
    const make = (expiresAt: string) => root.post('/api-keys', { name: 'CI', scope: 'write', expiresAt });
    const script = api.as((await make(fromNow(HOUR))).body.key);

    expect(refusal(await make(fromNow(-1)))).toEqual([400, 'invalid_input', 'expiresAt']);
    expect(refusal(await script.get('/users'))).toEqual([403, 'key_not_allowed']);
    setClock(nowInMs() + HOUR);
    expect(refusal(await script.get('/todos'))).toEqual([401, 'key_expired']);
  });
});

describe('tickbox user', () => {
  it('adds an admin and changes a password while the server runs', async () => {
    const { api, database } = await start();
    const user = (input: string, ...args: string[]) =>
      tickbox(['user', ...args, '--database', database], input);
    const login = (password: string) =>
      api.ok('POST', '/auth/login', { email: 'root@example.com', password });

    expect(await user(`${PASSWORD}\r\n`, 'add', 'Root@example.com', '--admin')).toMatchObject({ code: 0 });
    const root = api.as((await login(PASSWORD)).accessToken);
    expect(await root.read('/users')).toMatchObject([{ role: 'admin', emailConfirmed: true }]);
    await user(' spaces count ', 'passwd', 'root@example.com');
    expect([await root.status('/users'), (await login(' spaces count ')).user.role]).toEqual([401, 'admin']);

    expect(await user('short', 'add', 'a@example.com')).toMatchObject({
      code: 1,
      stderr: 'tickbox: password must be at least 8 characters.\n',
    });
    expect((await user(PASSWORD, 'passwd', 'a@example.com')).stderr).toContain('No account');
  });

  it('claims the local user, with their todos and without their keys', async () => {
    const { api, database } = await start();
    const claim = () => tickbox(['user', 'claim', 'me@example.com', '--database', database], PASSWORD);
    await api.add('From the laptop');
    const { key } = await api.ok('POST', '/api-keys', { name: 'Anyone', scope: 'read' });

    expect([(await claim()).code, (await claim()).stderr]).toEqual([0, expect.stringContaining('already')]);
    const { accessToken } = await api.ok('POST', '/auth/login', {
      email: 'me@example.com',
      password: PASSWORD,
    });
    expect(await api.as(accessToken).titles()).toEqual(['From the laptop']);
    expect([await api.status('/todos'), await api.as(key).status('/todos')]).toEqual([401, 401]);
  });
});
