import { describe, expect, it, vi } from 'vitest';
import { Session, type SessionOptions, unwrap } from '../packages/client/src/index.js';
import { PASSWORD, setClock, shareServer } from './support/app.js';

const startShared = shareServer();
const ENDED = { status: 401, message: 'Nobody is signed in, or the sign-in has ended.' };

const expireAccessTokens = () => setClock(Date.now() + 24 * 3600_000);

interface Network {
  paths: string[];
  cookie: string;
  /** May answer in place of the server. */
  before?: (path: string) => Response | undefined;
  /** May hold back the answer. */
  after?: (path: string) => Promise<unknown> | undefined;
}

/** A session that is not signed in yet, on a server where Ann has an account. */
async function openSession(options: SessionOptions = {}) {
  const { api, signUp } = await startShared();
  const ann = await signUp('ann');
  const network: Network = { paths: [], cookie: '' };
  async function send(request: Request) {
    const { pathname } = new URL(request.url);
    network.paths.push(pathname);
    request.headers.set('cookie', network.cookie);
    const response = network.before?.(pathname) ?? (await fetch(request));
    network.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? network.cookie;
    await network.after?.(pathname);
    return response;
  }
  const open = (more: SessionOptions = {}) =>
    new Session({ baseUrl: api.url, fetch: send, ...options, ...more });
  const session = open();
  const client = session.createClient();
  const whoAmI = async () => (await unwrap(client.GET('/users/me'))).email;
  const countRefreshes = () => network.paths.filter((path) => path === '/auth/refresh').length;
  return { ann, signUp, network, open, session, client, whoAmI, countRefreshes };
}

describe('a Session', () => {
  it('refreshes once for concurrent calls of all its clients, and sends each body again', async () => {
    const { ann, session, client, countRefreshes } = await openSession();
    await session.signIn(ann.email, PASSWORD);
    expireAccessTokens();

    const clients = [client, client, session.createClient()];
    await Promise.all(
      clients.map((each, n) => unwrap(each.POST('/todos', { body: { title: `Todo ${n}` } }))),
    );

    const titles = (await unwrap(client.GET('/todos'))).map(({ title }) => title);
    expect([titles.sort(), countRefreshes()]).toEqual([['Todo 0', 'Todo 1', 'Todo 2'], 1]);
  });

  it('does not refresh again for a 401 that arrives after the refresh', async () => {
    const { ann, session, client, network, whoAmI, countRefreshes } = await openSession();
    await session.signIn(ann.email, PASSWORD);
    expireAccessTokens();
    network.after = (path) => (path === '/todos' ? first : undefined);

    const slow = unwrap(client.GET('/todos'));
    const first = whoAmI();

    expect([await first, await slow, countRefreshes()]).toEqual([ann.email, [], 1]);
  });

  it('continues from a stored refresh token, and hands over each new one', async () => {
    const { ann, open } = await openSession();
    let { refreshToken } = ann;
    const restart = () => open({ refreshToken, onGrant: (grant) => (refreshToken = grant.refreshToken) });

    expect((await unwrap(restart().createClient().GET('/users/me'))).id).toBe(ann.id);
    expireAccessTokens();
    expect((await restart().resume())?.id).toBe(ann.id);
  });

  it("never calls as the server's local user, before a sign-in or after it", async () => {
    const onExpired = vi.fn();
    const { ann, session, network, whoAmI } = await openSession({ onExpired });
    await expect(whoAmI()).rejects.toMatchObject(ENDED);
    await expect(session.signIn(ann.email, 'not the password')).rejects.toMatchObject({ status: 401 });
    await session.signIn(ann.email, PASSWORD);
    await session.signOut();

    await expect(whoAmI()).rejects.toMatchObject(ENDED);
    expect(network.paths).not.toContain('/users/me');
    expect([onExpired.mock.calls.length, (await ann.read('/sign-ins')).length]).toEqual([2, 1]);
  });

  it('calls with no token where that is allowed, but only until someone signs in', async () => {
    const { ann, session, client, whoAmI } = await openSession({ allowAnonymous: () => true });
    expect((await unwrap(client.GET('/auth/options'))).anonymous).toBeTypeOf('boolean');
    await session.signIn(ann.email, PASSWORD);
    await session.signOut();

    await expect(whoAmI()).rejects.toMatchObject(ENDED);
  });

  it('says when the server has ended the sign-in', async () => {
    const onExpired = vi.fn();
    const { ann, session, whoAmI } = await openSession({ onExpired });
    await session.signIn(ann.email, PASSWORD);
    await ann.ok('POST', '/users/me/password', {
      currentPassword: PASSWORD,
      newPassword: 'another long password',
    });

    await expect(whoAmI()).rejects.toMatchObject(ENDED);
    expect([onExpired.mock.calls.length, await session.resume()]).toEqual([1, undefined]);
  });

  it.each([401, 403, 503])('keeps the sign-in when a proxy answers a refresh with %i', async (status) => {
    const onExpired = vi.fn();
    const { ann, session, network, whoAmI } = await openSession({ onExpired });
    await session.signIn(ann.email, PASSWORD);
    expireAccessTokens();
    network.before = (path) => (path === '/auth/refresh' ? new Response('No', { status }) : undefined);
    await expect(whoAmI()).rejects.toMatchObject({ status });

    network.before = undefined;
    expect([await whoAmI(), onExpired.mock.calls]).toEqual([ann.email, []]);
  });

  it('lets a sign-in win over a refresh that was under way', async () => {
    const { ann, signUp, session, network, whoAmI } = await openSession();
    const bo = await signUp('bo');
    await session.signIn(ann.email, PASSWORD);
    network.after = (path) => (path === '/auth/refresh' ? session.signIn(bo.email, PASSWORD) : undefined);

    await session.resume();

    expect(await whoAmI()).toBe(bo.email);
  });

  it('shares a cookie with other tabs, but does not call as someone who signed in there', async () => {
    const onGrant = vi.fn();
    const { ann, signUp, open, whoAmI } = await openSession({ cookie: true, onGrant });
    const bo = await signUp('bo');
    await open().signIn(ann.email, PASSWORD);
    expect(await whoAmI()).toBe(ann.email);

    await open().signIn(bo.email, PASSWORD);
    expireAccessTokens();

    await expect(whoAmI()).rejects.toMatchObject(ENDED);
    expect(JSON.stringify(onGrant.mock.calls)).not.toContain('refreshToken');
  });
});
