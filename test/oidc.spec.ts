import { afterAll, describe, expect, it } from 'vitest';
import { PASSWORD, shareServer, start } from './support/app.js';
import { type Answer, type Client, refusal } from './support/client.js';
import { CLIENT, type Quirks, StrictProvider } from './support/strict-provider.js';

const provider = await new StrictProvider().start();
afterAll(provider.stop);
const issuer = `${provider.origin}/tenant`;
const settings = { oidcIssuer: issuer, oidcClientId: CLIENT.id, oidcClientSecret: CLIENT.secret };
const startShared = shareServer(settings);

function withCookie(api: Client, { headers }: Answer) {
  return api.with({ cookie: headers['set-cookie']!.map((cookie) => cookie.split(';')[0]).join('; ') });
}

/** Goes to the provider and back, as a browser does. Returns Tickbox's last answer. */
async function visitProvider(api: Client, quirks: Quirks = {}) {
  Object.assign(provider, { quirks, attempts: [] });
  const begun = await api.get('/auth/oidc');
  if (begun.status !== 302) return begun;
  const back = await fetch(begun.headers.location!, { redirect: 'manual' });
  return withCookie(api, begun).get(back.headers.get('location')!);
}

async function signOn(api: Client, quirks?: Quirks) {
  const answer = await visitProvider(api, quirks);
  expect(answer.status, answer.text).toBe(302);
  return withCookie(api, answer).ok('POST', '/auth/refresh', {});
}

describe('a first single sign-on', () => {
  it("with no time zone makes an account in the server's", async () => {
    const { api } = await startShared();

    const { user } = await signOn(api);

    expect(user).toMatchObject({ email: 'ann@example.com', name: 'Ann', timeZone: 'Pacific/Chatham' });
  });

  it.each<[string, Quirks, string]>([
    [
      'the user info',
      { claims: { name: 'Ann' }, userInfo: { email: 'info@example.com' } },
      'info@example.com',
    ],
    [
      "Entra's sign-in name, when there is no other",
      { claims: { name: 'Ann', preferred_username: 'Ann@Team.example.com' } },
      'ann@team.example.com',
    ],
  ])('takes the address from %s', async (_source, quirks, email) => {
    const { api } = await startShared();

    expect((await signOn(api, quirks)).user).toMatchObject({ email, name: 'Ann' });
  });

  it('never counts a sign-in name as a confirmed address', async () => {
    const { api } = await startShared();

    const { user } = await signOn(api, {
      claims: { preferred_username: 'ann@example.com', email_verified: true },
    });

    expect(user).toMatchObject({ email: 'ann@example.com', emailConfirmed: false });
  });

  it.each<[object, boolean]>([
    [{ email: 'ann@example.com', email_verified: true }, true],
    [{ email: 'ann@example.com', email_verified: 'true' }, true],
    [{ email: 'ann@example.com', email_verified: 'false' }, false],
    [{ email: 'ann@example.com' }, false],
  ])('with the claims %j has emailConfirmed %s', async (claims, emailConfirmed) => {
    const { api } = await startShared();

    expect((await signOn(api, { claims })).user).toMatchObject({ email: 'ann@example.com', emailConfirmed });
  });

  it('says what to change when the provider gives no address', async () => {
    const { api } = await startShared();

    const answer = await visitProvider(api, { claims: { email: '', preferred_username: 'ann' } });

    expect(refusal(answer)).toEqual([403, 'no_email']);
    expect(answer.body.detail).toContain('"email" claim');
  });
});

describe("the client's secret", () => {
  it.each<[string, Quirks, string[]]>([
    ['in the body, where that is offered', {}, ['post']],
    ['in the body, where nothing else is', { offers: ['client_secret_post'], allows: ['post'] }, ['post']],
    [
      'in the header, where nothing else is',
      { offers: ['client_secret_basic'], allows: ['basic'] },
      ['basic'],
    ],
    ['in the header, where the provider does not say', { offers: null, allows: ['basic'] }, ['basic']],
    ['in the header, for a client that is registered so', { allows: ['basic'] }, ['post', 'basic']],
  ])('goes %s', async (_where, quirks, attempts) => {
    const { api } = await startShared();

    await signOn(api, quirks);

    expect(provider.attempts).toEqual(attempts);
  });

  it('checks an HS256 id token', async () => {
    const { api } = await startShared();

    const { user } = await signOn(api, { algorithms: ['HS256'], hmacKey: CLIENT.secret });

    expect(user.email).toBe('ann@example.com');
  });

  it('is asked for before the browser leaves, if id tokens need it', async () => {
    const { api } = await start({ ...settings, oidcClientSecret: undefined });
    provider.quirks = { algorithms: ['HS256'] };

    const answer = await api.get('/auth/oidc');

    expect(refusal(answer)).toEqual([502, 'provider_failed']);
    expect(answer.body.detail).toContain('Set --oidc-client-secret');
  });
});

describe('the issuer', () => {
  it('may lack the trailing slash that the provider has', async () => {
    const { api } = await startShared();

    expect((await signOn(api, { issuerPath: '/tenant/' })).user.email).toBe('ann@example.com');
  });

  it.each([
    ['have a trailing slash that the provider lacks', '/', '/tenant'],
    ["be the discovery document's URL", '/.well-known/openid-configuration', '/'],
  ])('may %s', async (_what, ending, issuerPath) => {
    const { api } = await start({ ...settings, oidcIssuer: issuer + ending });

    expect((await signOn(api, { issuerPath })).user.email).toBe('ann@example.com');
  });

  it('is named when there is no provider at it', async () => {
    const { api } = await start({ ...settings, oidcIssuer: provider.origin });

    expect((await api.get('/auth/oidc')).body.detail).toContain(
      `Check --oidc-issuer: there is nothing at ${provider.origin}/.well-known/openid-configuration`,
    );
  });
});

describe('a faulty set-up', () => {
  it.each<[string, Quirks, string]>([
    ['another issuer', { issuerPath: '/other' }, `calls itself ${provider.origin}/other. Set --oidc-issuer`],
    [
      'another secret',
      { secret: 'other' },
      'does not accept --oidc-client-id with this --oidc-client-secret',
    ],
    [
      'another HS256 key',
      { algorithms: ['HS256'], hmacKey: 'other' },
      'not signed with --oidc-client-secret',
    ],
    ['HS256 though it has keys', { algorithms: ['RS256', 'HS256'], hmacKey: 'other' }, 'signed with RS256'],
  ])('with %s says what to change, on the page and in the log', async (_fault, quirks, advice) => {
    const { api, logs } = await startShared();

    const answer = await visitProvider(api, quirks);

    expect(refusal(answer)).toEqual([502, 'provider_failed']);
    expect(answer.body.detail).toContain(advice);
    expect(JSON.stringify(logs)).toContain(advice);
    expect(JSON.stringify([logs, answer.body])).not.toContain(CLIENT.secret);
  });
});

describe('the link', () => {
  it('shows on /users/me, and can be removed once the account has a password', async () => {
    const { api, signUp } = await startShared();
    const root = await signUp('root', 'admin');
    const { user, accessToken } = await signOn(api);
    const me = await api.as(accessToken).read('/users/me');
    expect(me).toEqual({ ...user, needsConfirmation: false, oidcLinked: true });
    expect(await api.as(accessToken).ok('PATCH', '/users/me', { ...me, oidcLinked: false })).toEqual(me);
    expect((await root.read('/users/me')).oidcLinked).toBe(false);
    expect(refusal(await api.as(accessToken).delete('/auth/oidc/link'))).toEqual([409, 'no_password']);

    await root.ok('PATCH', `/users/${user.id}`, { password: PASSWORD });
    const ann = api.as((await signOn(api)).accessToken);
    expect((await ann.delete('/auth/oidc/link')).status).toBe(204);

    expect((await ann.read('/users/me')).oidcLinked).toBe(false);
    expect(refusal(await visitProvider(api))).toEqual([409, 'email_taken']);
  });
});
