import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import type { Options } from '../src/common/config/settings.js';
import { DAY, fromNow } from '../src/common/time/instant.js';
import { OutboxRepository } from '../src/notifications/outbox/outbox.repository.js';
import { Passwords } from '../src/users/passwords/passwords.js';
import {
  CHEAP_HASH,
  PASSWORD,
  type Person,
  setClock,
  shareServer,
  start,
  type Started,
} from './support/app.js';
import { anInstant, refusal } from './support/client.js';
import { soon, startMailServer } from './support/receivers.js';
import { share } from './support/sharing.js';

const CLOSED: Options = { publicUrl: 'https://todo.example.com', logLevel: 'debug' };
const startShared = shareServer(CLOSED);
const DEAD = [404, 'not_found'];

/** A server with sign-up off, and a list of its admin's. */
async function setUp(started: Started) {
  const { api, app, signUp } = started;
  vi.spyOn(app.get(Passwords), 'hash').mockResolvedValue(CHEAP_HASH);
  const root = await signUp('root', 'admin');
  const list = await root.ok('POST', '/lists', { name: 'Team' });
  const path = `/lists/${list.id}`;
  return {
    ...started,
    root,
    list,
    path,
    createToken: async (owner = root, at = path): Promise<string> =>
      (await owner.ok('POST', `${at}/invitation-links`, { role: 'editor' })).url.split('#invite=')[1],
    register: (name: string, invitation: string) =>
      api.post('/auth/register', { email: `${name}@example.com`, password: PASSWORD, invitation }),
    listMembers: async () =>
      (await root.read(`${path}/members`)).map(({ name, role }: any) => `${name} ${role}`),
  };
}

const redeem = (person: Pick<Person, 'post'>, token: string) => person.post('/invitations/redeem', { token });

/** Everything that the server has stored or logged. */
async function dump({ app, logs }: Started) {
  const source = app.get(DataSource);
  const rows = source.entityMetadatas.map(({ tableName }) => source.query(`SELECT * FROM "${tableName}"`));
  return JSON.stringify([logs, await Promise.all(rows)]);
}

describe('an invitation link', () => {
  it('is listed, lets one person join, and is neither stored nor logged', async () => {
    const scene = await setUp(await startShared());
    const { api, root, list, path, signUp } = scene;
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    const todo = await root.add('Plan', { listId: list.id });
    const { cursor } = await ann.read('/changes');

    const { status, body } = await root.post(`${path}/invitation-links`, { role: 'viewer' });

    const token = /^https:\/\/todo\.example\.com\/#invite=([\w-]{43})$/.exec(body.url)![1]!;
    const link = { id: 1, role: 'viewer', expiresAt: anInstant };
    expect([status, body]).toEqual([201, { ...link, url: body.url }]);
    expect(await root.read(`${path}/invitations`)).toEqual([{ ...link, email: '' }]);
    expect(await api.ok('POST', '/invitations/preview', { token })).toEqual({
      listId: list.id,
      listName: 'Team',
      role: 'viewer',
      from: { id: root.id, name: 'root' },
      email: null,
      expiresAt: body.expiresAt,
      signup: true,
    });
    expect(await dump(scene)).not.toContain(token);

    const retrying = ann.with({ 'idempotency-key': 'once' });
    const joined = { status: 200, body: { ...list, role: 'viewer' } };
    expect(await redeem(retrying, token)).toMatchObject(joined);
    expect(await redeem(retrying, token)).toMatchObject(joined);
    expect(refusal(await redeem(bob, token))).toEqual(DEAD);
    expect(await root.read(`${path}/invitations`)).toEqual([]);
    expect((await ann.read(`/changes?since=${cursor}`)).changes).toMatchObject([
      { type: 'list', id: list.id },
      { type: 'todo', id: todo.id },
    ]);
    expect(await dump(scene)).not.toContain(token);
  });

  it('makes one account however many race for it, and is not used up by a refusal', async () => {
    const { root, createToken, register, listMembers } = await setUp(await startShared());
    const token = await createToken();
    expect(refusal(await register('root', token))).toEqual([409, 'email_taken']);
    expect(refusal(await register('root', 'made up'))).toEqual([400, 'invalid_input', 'invitation']);

    const answers = await Promise.all(['a', 'b', 'c'].map((name) => register(name, token)));

    const [made, ...others] = answers.sort((one, other) => one.status - other.status);
    expect(made).toMatchObject({ status: 201, body: { role: 'user', emailConfirmed: false } });
    expect(others.map(refusal)).toEqual(Array(2).fill([400, 'invalid_input', 'invitation']));
    expect(await root.read('/users')).toHaveLength(2);
    expect(await listMembers()).toEqual(['root owner', `${made!.body.name} editor`]);
  });

  it("makes no account if it is a member's, even after they hand the list to an admin", async () => {
    const { root, signUp, createToken, register } = await setUp(await startShared());
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    const list = await ann.ok('POST', '/lists', { name: "Ann's" });
    await share(ann, list, root);
    const [first, second] = [
      await createToken(ann, `/lists/${list.id}`),
      await createToken(ann, `/lists/${list.id}`),
    ];

    expect(refusal(await register('new', first))).toEqual([403, 'signup_off']);
    expect((await redeem(bob, first)).status).toBe(200);
    await ann.ok('PATCH', `/lists/${list.id}/members/${root.id}`, { role: 'owner' });

    expect(refusal(await register('new', second))).toEqual([400, 'invalid_input', 'invitation']);
    expect(await root.read(`/lists/${list.id}/invitations`)).toEqual([]);
  });

  it("changes no member's role, and ends the joiner's other invitation", async () => {
    const { root, path, signUp, createToken, listMembers } = await setUp(await startShared());
    const ann = await signUp('ann');
    await root.ok('POST', `${path}/invitations`, { email: ann.email, role: 'viewer' });
    const token = await createToken();

    expect((await redeem(root, token)).body.role).toBe('owner');
    expect((await redeem(ann, token)).body.role).toBe('editor');

    expect(await ann.read('/invitations')).toEqual([]);
    expect(await listMembers()).toEqual(['root owner', 'ann editor']);
  });

  it('stops working when it is withdrawn or expires, and while its sender is disabled', async () => {
    const { api, root, path, signUp, createToken } = await setUp(await startShared());
    const other = await signUp('other', 'admin');
    const [withdrawn, token] = [await createToken(), await createToken()];
    const preview = () => api.post('/invitations/preview', { token });

    await root.ok('DELETE', `${path}/invitations/1`);
    expect(refusal(await redeem(other, withdrawn))).toEqual(DEAD);
    await other.ok('PATCH', `/users/${root.id}`, { disabled: true });
    expect(refusal(await redeem(other, token))).toEqual(DEAD);
    await other.ok('PATCH', `/users/${root.id}`, { disabled: false });
    expect((await preview()).status).toBe(200);
    setClock(fromNow(14 * DAY));
    expect(refusal(await preview())).toEqual(DEAD);
  });

  it('cannot be made with an API key, for the inbox or for an owner', async () => {
    const { root, path } = await setUp(await startShared());
    const { key } = await root.ok('POST', '/api-keys', { name: 'Script', scope: 'write' });
    const [inbox] = await root.read('/lists');

    const answers = [
      await root.as(key).post(`${path}/invitation-links`, { role: 'viewer' }),
      await root.post(`/lists/${inbox.id}/invitation-links`, { role: 'viewer' }),
      await root.post(`${path}/invitation-links`, { role: 'owner' }),
    ];

    expect(answers.map(refusal)).toEqual([
      [403, 'key_not_allowed'],
      [403, 'inbox'],
      [400, 'invalid_input', 'role'],
    ]);
  });
});

describe('an invitation by address, with mail on', () => {
  async function withMail(options: Options = {}) {
    const smtp = await startMailServer();
    const scene = await setUp(await start({ ...CLOSED, ...smtp.settings, ...options }));
    const invite = (name: string, sender: Pick<Person, 'post'> = scene.root) =>
      sender.post(`${scene.path}/invitations`, { email: `${name}@example.com`, role: 'editor' });
    return { ...scene, smtp, invite };
  }

  it('mails a link to a newcomer alone, which registers them with a confirmed address', async () => {
    const scene = await withMail();
    const { app, root, path, smtp, invite, register, listMembers, createToken } = scene;
    await root.ok('PATCH', path, { name: 'Team\r\n\r\nBcc: eve@example.com' });
    await root.ok('POST', '/users', { email: 'known@example.com', password: PASSWORD });

    const other = await root.ok('POST', '/lists', { name: 'Other' });
    const off = (await register('off', await createToken(root, `/lists/${other.id}`))).body;
    await root.ok('PATCH', `/users/${off.id}`, { disabled: true });

    for (const name of ['known', 'off', 'new'])
      expect(await invite(name)).toMatchObject({ status: 202, text: '' });

    const token = await smtp.tokenIn(1);
    await soon(async () => expect(await app.get(OutboxRepository).getBacklog()).toEqual({ count: 0 }));
    expect(smtp.mails).toMatchObject([
      {
        recipients: ['new@example.com'],
        subject: 'root invited you to edit “Team Bcc: eve@example.com” on Tickbox',
        text: expect.stringContaining(`\nhttps://todo.example.com/#invite=${token}\n`),
      },
    ]);
    expect(await root.read(`${path}/invitations`)).toEqual([
      { id: 2, email: 'known@example.com', role: 'editor', expiresAt: anInstant },
      { id: 3, email: 'off@example.com', role: 'editor', expiresAt: anInstant },
      { id: 4, email: 'new@example.com', role: 'editor', expiresAt: anInstant },
    ]);
    expect(await dump(scene)).not.toContain(token);
    expect(await register('NEW', token)).toMatchObject({ status: 201, body: { emailConfirmed: true } });
    expect(await listMembers()).toEqual(['root owner', 'new editor']);
  });

  it('confirms the account that uses the link only if it has that address', async () => {
    const { api, smtp, invite, createToken, register, root } = await withMail({ inviteSignup: 'members' });
    const other = await root.ok('POST', '/lists', { name: 'Other' });

    for (const [index, [name, address]] of [
      ['ann', 'ann'],
      ['bob', 'work'],
    ].entries()) {
      const { email } = (await register(name!, await createToken(root, `/lists/${other.id}`))).body;
      const person = api.as((await api.ok('POST', '/auth/login', { email, password: PASSWORD })).accessToken);
      await invite(address!);

      expect((await redeem(person, await smtp.tokenIn(index + 1))).status).toBe(200);
      expect((await person.read('/users/me')).emailConfirmed).toBe(name === address);
    }
  });

  it("stops working once its sender's account is deleted, though the list lives on", async () => {
    const { root, path, smtp, signUp, invite, createToken } = await withMail();
    const [heir, ann] = [await signUp('heir', 'admin'), await signUp('ann')];
    await redeem(heir, await createToken());
    await invite('new');
    const tokens = [await smtp.tokenIn(1), await createToken()];

    await heir.ok('DELETE', `/users/${root.id}`);

    for (const token of tokens) expect(refusal(await redeem(ann, token))).toEqual(DEAD);
    expect(await heir.read(`${path}/invitations`)).toMatchObject([{ email: 'new@example.com' }]);
  });

  it('makes no account if an API key sent it, and holds back a sixth mail to one address', async () => {
    const { app, root, smtp, invite, register } = await withMail();
    const { key } = await root.ok('POST', '/api-keys', { name: 'Script', scope: 'write' });
    await invite('new', root.as(key));
    expect(refusal(await register('new', await smtp.tokenIn(1)))).toEqual([403, 'signup_off']);

    for (let count = 2; count <= 5; count++) await invite('new').then(() => smtp.got(count));
    await invite('new');

    await soon(async () =>
      expect(
        await app.get(DataSource).query(`SELECT "lastError" FROM deliveries WHERE status = 'pending'`),
      ).toEqual([{ lastError: 'Too many invitations have been mailed.' }]),
    );
    expect(smtp.mails).toHaveLength(5);
  });
});
