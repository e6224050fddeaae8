import { createHmac } from 'node:crypto';
import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY, MINUTE, SECOND } from '../src/common/time/instant.js';
import { Passwords } from '../src/users/passwords/passwords.js';
import { PASSWORD, setClock, shareServer, start } from './support/app.js';
import { anInstant, type Client, refusal } from './support/client.js';

const startShared = shareServer();

const email = 'ann@example.com';
const login = (api: Client, fields = {}) => api.post('/auth/login', { email, password: PASSWORD, ...fields });
const refresh = (api: Client, refreshToken: unknown) => api.post('/auth/refresh', { refreshToken });

describe('registering', () => {
  it('gives an account that signs in, whatever the case and spacing of its address', async () => {
    const { api, app, logs } = await start();
    const user = await api.ok('POST', '/auth/register', { email: ' Ann@Example.com ', password: PASSWORD });
    const { body } = await login(api, { email: 'ANN@example.com ' });

    expect(user).toEqual({
      id: 1,
      email,
      name: 'ann',
      role: 'user',
      emailConfirmed: false,
      disabled: false,
      timeZone: 'Pacific/Chatham',
      createdAt: anInstant,
    });
    expect(body).toEqual({
      accessToken: expect.any(String),
      refreshToken: expect.any(String),
      expiresIn: 900,
      user,
    });
    expect(await api.as(body.accessToken).read('/users/me')).toEqual({
      ...user,
      needsConfirmation: false,
      oidcLinked: false,
    });

    const { key } = await api.as(body.accessToken).ok('POST', '/api-keys', { name: 'CI', scope: 'read' });
    const stored = JSON.stringify(await app.get(DataSource).query('SELECT * FROM users, sign_ins, api_keys'));
    expect(stored).toContain('scrypt$131072$8$1$');
    for (const secret of [PASSWORD, key, ...body.refreshToken.split('.')])
      expect(stored).not.toContain(secret);
    expect(JSON.stringify(logs)).not.toMatch(/scrypt|horse|tbx_/);
  });

  it('twice at once gives one 201 and one 409', async () => {
    const { api } = await startShared();
    const answers = await Promise.all(
      [email, email.toUpperCase()].map((email) => api.post('/auth/register', { email, password: PASSWORD })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  it('refuses a bad address, a password out of bounds, and a role', async () => {
    const { api } = await startShared();
    for (const fields of [
      { email: 'ann' },
      { password: '1234567' },
      { password: 'x'.repeat(257) },
      { role: 'admin' },
    ]) {
      const answer = await api.post('/auth/register', { email, password: PASSWORD, ...fields });
      expect(refusal(answer)).toEqual([400, 'invalid_input', ...Object.keys(fields)]);
    }
  });

  it.each([{ host: '0.0.0.0' }, { trustProxy: true }, { publicUrl: 'https://todo.example' }])(
    'is off, as is anonymous access, with %o',
    async (options) => {
      const { api } = await start(options);
      expect(await api.read('/auth/options')).toEqual({
        anonymous: false,
        signup: false,
        mail: false,
        oidc: false,
      });
      expect(refusal(await api.post('/auth/register', { email, password: PASSWORD }))).toEqual([
        403,
        'signup_off',
      ]);
    },
  );
});

describe('a failed login', () => {
  it('looks the same, and hashes the same, for a wrong password and an unknown address', async () => {
    const { api, app, signUp } = await startShared();
    await signUp('ann');
    const verify = vi.spyOn(app.get(Passwords), 'verify');
    const wrong = await login(api, { password: 'wrong' });
    const unknown = await login(api, { email: 'nobody@example.com' });

    expect(refusal(wrong)).toEqual([401, 'invalid_credentials']);
    expect(unknown.body).toEqual({ ...wrong.body, requestId: expect.any(String) });
    expect(verify).toHaveBeenCalledTimes(2);
  });

  it('is throttled, even in a burst, for its own network alone and for 15 minutes', async () => {
    const { api, signUp } = await start({ trustProxy: true });
    const ann = await signUp('ann');
    // For a hash of the real cost, which the race below needs.
    await ann.ok('POST', '/users/me/password', { currentPassword: PASSWORD, newPassword: PASSWORD });
    const from = (address: string) => api.with({ 'x-forwarded-for': address });
    const guesses = Array.from({ length: 30 }, (_, n) =>
      login(from(`2001:db8::${n}`), { password: 'wrong' }),
    );

    // Were hashing to take every thread, this query would wait behind all the guesses.
    const first = await Promise.race([ann.status('/todos'), guesses[5]!.then(() => 'a guess')]);
    const checked = (await Promise.all(guesses)).filter(({ status }) => status === 401).length;
    expect([first, checked]).toEqual([200, expect.toBeOneOf([10, 11])]);

    const blocked = await login(from('2001:db8::ffff'));
    expect([...refusal(blocked), blocked.headers['retry-after']]).toEqual([
      429,
      'too_many_attempts',
      expect.stringMatching(/^\d+$/),
    ]);
    expect((await login(from('203.0.113.9'))).status).toBe(200);
    setClock(nowInMs() + 15 * MINUTE);
    expect((await login(from('2001:db8::1'))).status).toBe(200);
  });
});

describe('an access token', () => {
  it('is refused when expired, tampered with, unsigned or signed another way', async () => {
    const jwtSecret = 's'.repeat(32);
    const { api, signUp } = await start({ jwtSecret });
    const ann = await signUp('ann');
    const [head = '', claims = '', signature = ''] = ann.accessToken.split('.');
    const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const signed = (alg: string, hash: string, secret: string) => {
      const text = `${encode({ alg })}.${claims}`;
      return `${text}.${createHmac(hash, secret).update(text).digest('base64url')}`;
    };

    expect(await api.as(signed('HS256', 'sha256', jwtSecret)).status('/todos')).toBe(200);
    for (const token of [
      `${head}.${encode({ ...JSON.parse(atob(claims)), sub: String(ann.id + 1) })}.${signature}`,
      `${encode({ alg: 'none' })}.${claims}.`,
      signed('HS512', 'sha512', jwtSecret),
      signed('HS256', 'sha256', 'guess'),
      ann.refreshToken!,
    ]) {
      expect(refusal(await api.as(token).get('/todos'))).toEqual([401, 'invalid_token']);
    }
    expect(await ann.status('/todos')).toBe(200);
    setClock(nowInMs() + 15 * MINUTE);
    expect(refusal(await ann.get('/todos'))).toEqual([401, 'token_expired']);
  });

  it('outlives a restart, and means nothing to another installation', async () => {
    const { signUp, stop, database } = await start();
    const { accessToken } = await signUp('ann');
    await stop();
    const other = await start();
    await other.signUp('ann');
    expect(await (await start({ database })).api.as(accessToken).status('/todos')).toBe(200);
    expect(await other.api.as(accessToken).status('/todos')).toBe(401);
  });

  it('ends at logout, with its refresh token', async () => {
    const { api, signUp } = await startShared();
    const ann = await signUp('ann');
    await ann.ok('POST', '/auth/logout');
    expect([await ann.status('/todos'), (await refresh(api, ann.refreshToken)).status]).toEqual([401, 401]);
  });

  it('ends when the password is changed from another sign-in', async () => {
    const { api, signUp } = await startShared();
    const ann = await signUp('ann');
    const other = api.as((await login(api)).body.accessToken);
    const change = (currentPassword: string) =>
      ann.post('/users/me/password', { currentPassword, newPassword: 'caf\u00e9 au lait' });

    expect(refusal(await change('wrong'))).toEqual([403, 'wrong_password']);
    expect((await change(PASSWORD)).status).toBe(204);
    expect([await ann.status('/todos'), await other.status('/todos')]).toEqual([200, 401]);
    expect([
      (await login(api)).status,
      (await login(api, { password: 'cafe\u0301 au lait' })).status,
    ]).toEqual([401, 200]);
  });
});

describe('a refresh token', () => {
  it('serves two tabs at once, but ends the sign-in when replayed later', async () => {
    const { api, signUp } = await startShared();
    const { refreshToken } = await signUp('ann');
    const [one, two] = await Promise.all([refresh(api, refreshToken), refresh(api, refreshToken)]);
    expect([one.status, two.status, two.body.refreshToken]).toEqual([200, 200, one.body.refreshToken]);
    expect(one.body.refreshToken).not.toBe(refreshToken);

    setClock(nowInMs() + 11 * SECOND);
    expect(await api.as(one.body.accessToken).status('/todos')).toBe(200);
    expect((await refresh(api, refreshToken)).status).toBe(401);
    expect(await api.as(one.body.accessToken).status('/todos')).toBe(401);
    expect((await refresh(api, one.body.refreshToken)).status).toBe(401);
  });

  it('lasts 30 days', async () => {
    const { api, signUp } = await startShared();
    const { refreshToken } = await signUp('ann');
    setClock(nowInMs() + 29 * DAY);
    const { body } = await refresh(api, refreshToken);
    setClock(nowInMs() + 30 * DAY);
    expect([body.user.email, (await refresh(api, body.refreshToken)).status]).toEqual([email, 401]);
  });

  it('may live in a cookie, which other origins cannot use', async () => {
    const { api, signUp } = await start({ publicUrl: 'https://example.com/todo' });
    await signUp('ann');
    const { body, headers } = await login(api, { cookie: true });
    const [cookie = '', ...attributes] = headers['set-cookie']![0]!.split('; ');
    const browser = api.with({ cookie });

    expect(attributes).toEqual([
      'Max-Age=2592000',
      'Path=/todo/auth',
      'HttpOnly',
      'Secure',
      'SameSite=Strict',
    ]);
    expect((await browser.with({ origin: 'https://other.example.com' }).post('/auth/refresh')).status).toBe(
      403,
    );
    const refreshed = await browser.post('/auth/refresh');
    expect([body, refreshed.body].map(Object.keys).map((keys) => keys.sort())).toEqual(
      Array(2).fill(['accessToken', 'expiresIn', 'user']),
    );
    expect(refreshed.headers['set-cookie']![0]).not.toContain(cookie);
    expect((await api.as(body.accessToken).post('/auth/logout')).headers['set-cookie']![0]).toContain(
      'Max-Age=0',
    );
    expect(refusal(await api.post('/auth/refresh'))).toEqual([401, 'credentials_required']);
  });
});

describe('every answer', () => {
  it('has security headers', async () => {
    const { api } = await startShared();
    expect((await api.get('/missing')).headers).toMatchObject({
      'content-security-policy': expect.stringContaining("default-src 'self'"),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'cache-control': 'no-store',
    });
  });
});
