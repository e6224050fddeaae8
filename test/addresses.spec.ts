import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { IdentitiesService } from '../src/auth/oidc/identities.service.js';
import type { Options } from '../src/common/config/settings.js';
import { Transactions } from '../src/common/database/transactions.js';
import { OutboxRepository } from '../src/notifications/outbox/outbox.repository.js';
import { Passwords } from '../src/users/passwords/passwords.js';
import { User } from '../src/users/user.entity.js';
import { CHEAP_HASH, PASSWORD, start } from './support/app.js';
import { type Client, refusal } from './support/client.js';
import { soon, startMailServer, startReceiver } from './support/receivers.js';

const CAROL = 'carol@example.com';

/** A hosted server with mail on, unless the options say otherwise. Ann has confirmed her address. */
async function setUp(options: Options = {}) {
  const smtp = await startMailServer();
  const hosted = { publicUrl: 'https://todo.example.com', signup: true, outboundAllow: '127.0.0.1' };
  const started = await start({ ...smtp.settings, ...hosted, ...options });
  const { api, app } = started;
  vi.spyOn(app.get(Passwords), 'hash').mockResolvedValue(CHEAP_HASH);

  const logIn = async (email: string) =>
    api.as((await api.ok('POST', '/auth/login', { email, password: PASSWORD })).accessToken);
  const register = async (email: string) => {
    await api.ok('POST', '/auth/register', { email, password: PASSWORD });
    return logIn(email);
  };
  const root = await started.signUp('root', 'admin');
  await root.ok('POST', '/users', { email: 'ann@example.com', password: PASSWORD });
  return {
    ...started,
    smtp,
    root,
    ann: await logIn('ann@example.com'),
    logIn,
    register,
    allSent: () =>
      soon(async () => expect(await app.get(OutboxRepository).getBacklog()).toMatchObject({ count: 0 })),
    confirm: async (email: string) =>
      api.ok('POST', '/auth/confirm', { token: await smtp.tokenFor(email, 'confirm') }),
    reset: async (email: string) => {
      await api.ok('POST', '/auth/forgot', { email });
      await api.ok('POST', '/auth/reset', { token: await smtp.tokenFor(email, 'reset'), password: PASSWORD });
      return logIn(email);
    },
    signOn: async (name: string, emailVerified: boolean) => {
      const loadProfile = () => Promise.resolve({ email: `${name}@example.com`, emailVerified });
      const providerUser = { issuer: 'https://id.example.com', subject: name, loadProfile };
      return api.as((await app.get(IdentitiesService).signIn(providerUser)).accessToken);
    },
  };
}

/** Makes a list and invites the address to it. Returns the list's id and the invitation's. */
async function invite(owner: Client, name: string, email: string) {
  const { id } = await owner.ok('POST', '/lists', { name });
  await owner.ok('POST', `/lists/${id}/invitations`, { email, role: 'editor' });
  return { listId: id, id: (await owner.read(`/lists/${id}/invitations`))[0].id };
}

async function share(owner: Client, name: string, guest: Client) {
  const { listId, id } = await invite(owner, name, (await guest.read('/users/me')).email);
  await guest.ok('POST', `/invitations/${id}/accept`);
  return listId;
}

const listNames = async (user: Client) => (await user.read('/lists')).map(({ name }: any) => name);
const invitedTo = async (user: Client) =>
  (await user.read('/invitations')).map(({ listName }: any) => listName);

describe('an invitation by address', () => {
  it('waits, unseen, until the address is confirmed', async () => {
    const { ann, register, confirm, allSent } = await setUp();
    const receiver = await startReceiver();
    const carol = await register(CAROL);
    await carol.ok('POST', '/channels', { type: 'ntfy', url: receiver.url });
    const { id } = await invite(ann, 'Plans', CAROL);
    await allSent();

    expect(await carol.read('/users/me')).toMatchObject({ emailConfirmed: false, needsConfirmation: true });
    expect([await invitedTo(carol), receiver.received]).toEqual([[], []]);
    expect((await carol.post(`/invitations/${id}/accept`)).status).toBe(404);
    expect((await carol.delete(`/invitations/${id}`)).status).toBe(404);

    expect((await carol.post('/users/me/confirmation')).status).toBe(202);
    await confirm(CAROL);
    expect(await carol.read('/users/me')).toMatchObject({ emailConfirmed: true, needsConfirmation: false });
    expect(await carol.ok('POST', `/invitations/${id}/accept`)).toMatchObject({ name: 'Plans' });
  });

  it('does not stay with someone who borrows the address and then confirms their own', async () => {
    const { ann, root, register, confirm } = await setUp();
    const eve = await register('eve@example.com');
    await eve.ok('PATCH', '/users/me', { email: CAROL, emailConfirmed: true });
    await invite(ann, 'Plans', CAROL);
    await eve.ok('PATCH', '/users/me', { email: 'eve@example.com' });
    await confirm('eve@example.com');
    expect(await invitedTo(eve)).toEqual([]);

    const { id } = await eve.read('/users/me');
    expect(await root.ok('PATCH', `/users/${id}`, { email: CAROL })).toMatchObject({ emailConfirmed: true });
    expect(await invitedTo(eve)).toEqual(['Plans']);
  });

  it('is taken on trust from an earlier account, until it changes its address', async () => {
    const { app, ann, register, reset } = await setUp();
    const { id } = await (await register(CAROL)).read('/users/me');
    const earlier = await register('old@example.com');
    await app
      .get(Transactions)
      .run(() => app.get(DataSource).manager.update(User, [id, id + 1], { legacyEmail: true }));

    await invite(ann, 'Before', 'old@example.com');
    await earlier.ok('PATCH', '/users/me', { email: 'new@example.com' });
    await invite(ann, 'After', 'new@example.com');
    expect(await invitedTo(earlier)).toEqual(['Before']);
    await invite(ann, 'Kept', CAROL);
    expect(await invitedTo(await reset(CAROL))).toEqual(['Kept']);
  });

  it.each([
    ['a local server', { publicUrl: undefined }],
    ['a server without mail', { smtpUrl: undefined }],
  ])('is taken on trust by %s, which sends nothing on a change', async (_server, options) => {
    const { ann, smtp, register, allSent } = await setUp(options);
    const eve = await register('eve@example.com');
    await eve.ok('PATCH', '/users/me', { email: CAROL });
    await share(ann, 'Plans', eve);
    await allSent();

    expect([await listNames(eve), smtp.mails]).toEqual([['Inbox', 'Plans'], []]);
  });
});

describe('a reset', () => {
  it('of an unconfirmed account ends its sharing both ways, and says so', async () => {
    const { ann: eve, api, root, smtp, register, confirm, logIn } = await setUp();
    const decoy = await register('decoy@example.com');
    await decoy.ok('POST', '/users/me/confirmation');
    await confirm('decoy@example.com');
    const [{ id: decoyId }, { id: eveId }] = [await decoy.read('/users/me'), await eve.read('/users/me')];
    const shared = await share(decoy, 'Shared', eve);
    const todo = await decoy.add('Assigned', { listId: shared, assigneeId: eveId });
    await decoy.ok('PATCH', `/lists/${await share(decoy, 'Handed over', eve)}/members/${eveId}`, {
      role: 'owner',
    });
    await share(eve, 'Joined', decoy);
    await invite(decoy, 'Offered', 'ann@example.com');
    await invite(eve, 'Lure', 'decoy@example.com');
    await decoy.ok('PATCH', '/users/me', { email: CAROL });
    await invite(root, 'For Carol', CAROL);

    // A change of password by the holder does not void the link.
    await api.ok('POST', '/auth/forgot', { email: CAROL });
    const token = await smtp.tokenFor(CAROL, 'reset');
    await decoy.ok('POST', '/users/me/password', { currentPassword: PASSWORD, newPassword: PASSWORD });
    await api.ok('POST', '/auth/reset', { token, password: PASSWORD });
    const carol = await logIn(CAROL);

    expect(smtp.mails.find(({ subject }) => subject?.startsWith('Reset'))?.text).toContain(
      'ends its sharing',
    );
    expect(await carol.read('/users/me')).toMatchObject({ id: decoyId, emailConfirmed: true });
    expect([await listNames(carol), await invitedTo(carol)]).toEqual([
      ['Inbox', 'Shared', 'Offered'],
      ['For Carol'],
    ]);
    expect([await listNames(eve), await invitedTo(eve)]).toEqual([
      ['Inbox', 'Handed over', 'Joined', 'Lure'],
      [],
    ]);
    expect((await carol.read(`/todos/${todo.id}`)).assigneeId).toBeNull();
  });

  it('of a confirmed account keeps its sharing', async () => {
    const { ann, smtp, register, confirm, reset } = await setUp();
    const carol = await register(CAROL);
    await carol.ok('POST', '/users/me/confirmation');
    await confirm(CAROL);
    await share(ann, 'Theirs', carol);
    await share(carol, 'Hers', ann);

    expect(await listNames(await reset(CAROL))).toEqual(['Inbox', 'Theirs', 'Hers']);
    expect(await listNames(ann)).toEqual(['Inbox', 'Theirs', 'Hers']);
    expect(smtp.mails.at(-1)?.text).not.toContain('sharing');
  });
});

describe('the owner of an address that someone else has taken', () => {
  it('is told at registration to reset, which works even on a single sign-on account', async () => {
    const { api, signOn, reset } = await setUp();
    const eve = await signOn('eve', true);
    await eve.ok('PATCH', '/users/me', { email: CAROL });

    const refused = await api.post('/auth/register', { email: CAROL, password: PASSWORD });
    expect([...refusal(refused), refused.body.detail]).toEqual([
      409,
      'email_taken',
      expect.stringContaining('reset'),
    ]);
    await expect(signOn('carol', false)).rejects.toMatchObject({ code: 'email_taken' });
    await (await reset(CAROL)).add('Private');

    expect([await eve.status('/todos'), await (await signOn('eve', true)).titles()]).toEqual([401, []]);
  });

  it('gets an account of her own by single sign-on, with her invitations', async () => {
    const { ann, signOn } = await setUp();
    const eve = await signOn('eve', true);
    await eve.add("Eve's");
    await eve.ok('PATCH', '/users/me', { email: CAROL });
    await invite(ann, 'Plans', CAROL);

    const carol = await signOn('carol', true);

    expect(await carol.read('/users/me')).toMatchObject({ email: CAROL, emailConfirmed: true });
    expect([await carol.titles(), await invitedTo(carol)]).toEqual([[], ['Plans']]);
    expect([(await eve.read('/users/me')).email, await eve.titles()]).toEqual(['eve@example.com', ["Eve's"]]);
    await expect(signOn('ann', true)).rejects.toMatchObject({ code: 'email_taken' });
  });

  it('registers with the link of an invitation that was mailed to her', async () => {
    const { api, ann, smtp, register, logIn } = await setUp();
    const eve = await register('eve@example.com');
    await eve.ok('PATCH', '/users/me', { email: CAROL });
    await invite(ann, 'Plans', CAROL);
    const invitation = await smtp.tokenFor(CAROL, 'invite');

    await api.ok('POST', '/auth/register', { email: CAROL, password: PASSWORD, invitation });

    expect([await listNames(await logIn(CAROL)), await listNames(eve)]).toEqual([
      ['Plans', 'Inbox'],
      ['Inbox'],
    ]);
    expect((await eve.read('/users/me')).email).toBe('eve@example.com');
  });

  it('is told how to reach the older account, in case it was hers', async () => {
    const { api, smtp, register, signOn } = await setUp();
    await (await register(CAROL)).add('From before');

    await signOn('carol', true);

    const [mail] = await smtp.got(1);
    const email = /\S+@unconfirmed\.invalid/.exec(mail!.text!)![0];
    const { accessToken } = await api.ok('POST', '/auth/login', { email, password: PASSWORD });
    expect([mail!.recipients, await api.as(accessToken).titles()]).toEqual([[CAROL], ['From before']]);
  });
});

describe('a change of address', () => {
  it('checks a password that is given, tells the old address, and asks the new one', async () => {
    const { ann, smtp, allSent } = await setUp();
    const change = (currentPassword: string) => ann.patch('/users/me', { email: CAROL, currentPassword });

    expect(refusal(await change(''))).toEqual([403, 'wrong_password']);
    expect((await change(PASSWORD)).body).toMatchObject({ email: CAROL, emailConfirmed: false });
    await allSent();

    expect(smtp.mails.map(({ recipients, text }) => [...recipients, text]).sort()).toEqual([
      ['ann@example.com', expect.stringContaining(`has changed it to ${CAROL}.`)],
      [CAROL, expect.stringMatching(/#confirm=.*only if the account is yours/s)],
    ]);
  });
});
