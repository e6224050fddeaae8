import { describe, expect, it } from 'vitest';
import { IdentitiesService } from '../src/auth/oidc/identities.service.js';
import { fromNow, MINUTE, now } from '../src/common/time/instant.js';
import { OutboxRepository } from '../src/notifications/outbox/outbox.repository.js';
import { PASSWORD, setClock, shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { tickbox } from './support/command.js';
import { listen } from './support/events.js';
import { soon, startMailServer, startReceiver } from './support/receivers.js';

const startShared = shareServer();
const DISABLED = [401, 'account_disabled'];

describe('a disabled account', () => {
  it('is refused on every way in, and has its todos and keys again once enabled', async () => {
    const { api, signUp } = await startShared();
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    await ann.add('Kept');
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'write' });
    const script = api.as(key);
    const calendarApp = api.with({ authorization: `Basic ${btoa(`ann:${key}`)}`, depth: '0' });
    const streams = [await listen(ann), await listen(script)];
    const logIn = (password: string) => api.post('/auth/login', { email: ann.email, password });

    expect(await root.ok('PATCH', `/users/${ann.id}`, { disabled: true })).toMatchObject({ disabled: true });

    await Promise.all(streams.map(({ ended }) => ended));
    expect(refusal(await logIn(PASSWORD))).toEqual(DISABLED);
    expect(refusal(await logIn('a wrong password'))).toEqual([401, 'invalid_credentials']);
    expect(refusal(await script.get('/todos'))).toEqual(DISABLED);
    const answers = [
      await ann.get('/todos'),
      await api.post('/auth/refresh', { refreshToken: ann.refreshToken }),
      await script.post('/graphql', { query: '{ lists { id } }' }),
      await script.post('/mcp', { jsonrpc: '2.0', id: 1, method: 'tools/list' }),
      await script.get('/compat/todos'),
      await script.get('/export'),
      await calendarApp.send('PROPFIND', '/dav/'),
    ];
    expect(answers.map(({ status }) => status)).toEqual(Array(7).fill(401));

    await root.ok('PATCH', `/users/${ann.id}`, { disabled: false });
    expect(await script.titles()).toEqual(['Kept']);
    expect([await ann.status('/todos'), (await logIn(PASSWORD)).status]).toEqual([401, 200]);
  });

  it('has a download cut short', async () => {
    const { api, signUp } = await startShared();
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'read' });
    // More than the sockets' buffers hold.
    const todos = Array.from({ length: 150 }, (_, n) => ({ title: `Long ${n}`, notes: '語'.repeat(45_000) }));
    await ann.ok('POST', '/import', { todos });
    const download = await fetch(`${api.url}/export`, { headers: { authorization: `Bearer ${key}` } });

    await root.ok('PATCH', `/users/${ann.id}`, { disabled: true });

    expect(download.status).toBe(200);
    await expect(download.text()).rejects.toThrow('terminated');
  });

  it('is refused by single sign-on', async () => {
    const { app, signUp } = await startShared();
    const root = await signUp('root', 'admin');
    const loadProfile = () => Promise.resolve({ email: 'ann@example.com' });
    const signOn = () =>
      app.get(IdentitiesService).signIn({ issuer: 'https://id.example.com', subject: 'ann', loadProfile });
    const { user } = await signOn();

    await root.ok('PATCH', `/users/${user.id}`, { disabled: true });

    await expect(signOn()).rejects.toMatchObject({ code: 'account_disabled' });
  });

  it('is sent nothing and cannot use a reset link, while the others keep its list', async () => {
    const [smtp, receiver] = [await startMailServer(), await startReceiver()];
    const { api, app, signUp } = await start(smtp.settings);
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    const list = await ann.ok('POST', '/lists', { name: 'Team' });
    await ann.ok('POST', `/lists/${list.id}/invitations`, { email: root.email, role: 'editor' });
    await root.ok('POST', `/invitations/${(await root.read('/invitations'))[0].id}/accept`);
    const todo = await ann.add('Shared', { listId: list.id });
    await ann.ok('POST', `/todos/${todo.id}/reminders`, { at: fromNow(MINUTE) });
    await ann.ok('POST', '/webhooks', { url: receiver.url });
    await ann.ok('POST', '/channels', { type: 'ntfy', url: receiver.url });
    await api.ok('POST', '/auth/forgot', { email: ann.email });
    const token = await smtp.tokenIn(1);

    await root.ok('PATCH', `/users/${ann.id}`, { disabled: true });
    await root.change(todo, { assigneeId: ann.id });
    await api.ok('POST', '/auth/forgot', { email: ann.email });
    setClock(fromNow(MINUTE));
    // The admin's own reminder shows that the ones due have been handled.
    await root.ok('POST', `/todos/${todo.id}/reminders`, { at: now() });
    await soon(async () => expect((await root.read(`/todos/${todo.id}/reminders`))[0].fireAt).toBeNull());
    await soon(async () => expect(await app.get(OutboxRepository).getBacklog()).toEqual({ count: 0 }));

    expect([receiver.received, smtp.mails.length]).toEqual([[], 1]);
    expect((await api.post('/auth/reset', { token, password: PASSWORD })).status).toBe(400);
    expect(await root.titles(`listId=${list.id}`)).toEqual(['Shared']);
  });
});

describe('disabling', () => {
  it('is for admins, and spares the local user', async () => {
    const { api, signUp } = await startShared();
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    const local = await api.read('/users/me');

    expect((await ann.ok('PATCH', '/users/me', { disabled: true })).disabled).toBe(false);
    expect((await root.patch(`/users/${local.id}`, { disabled: true })).status).toBe(403);
  });

  it('keeps one working admin, even when two disable each other at once', async () => {
    const { signUp } = await startShared();
    const [one, two] = [await signUp('one', 'admin'), await signUp('two', 'admin')];
    const answers = await Promise.all([
      one.patch(`/users/${two.id}`, { disabled: true }),
      two.patch(`/users/${one.id}`, { disabled: true }),
    ]);
    const [last, other] = answers[0].status === 200 ? [one, two] : [two, one];

    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(refusal(await last.patch(`/users/${last.id}`, { disabled: true }))).toEqual([409, 'last_admin']);
    expect(refusal(await last.delete('/users/me'))).toEqual([409, 'last_admin']);
    await last.ok('DELETE', `/users/${other.id}`);
  });

  it('works from the command line while the server runs', async () => {
    const { api, database, signUp } = await start();
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    const user = (...args: string[]) => tickbox(['user', ...args, '--database', database]);
    const stream = await listen(ann);

    expect((await user('disable', 'Ann@example.com')).stdout).toBe('ann@example.com is disabled.\n');
    await stream.ended;
    expect(await ann.status('/todos')).toBe(401);
    expect(await user('disable', root.email)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('last admin'),
    });

    await user('enable', ann.email);
    await api.ok('POST', '/auth/login', { email: ann.email, password: PASSWORD });
  });
});
