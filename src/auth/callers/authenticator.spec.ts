import type { FastifyRequest } from 'fastify';
import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, localUser, NOW } from '../../../test/support/samples.js';
import { type Options, readSettings, Settings } from '../../common/config/settings.js';
import { KEY_AS_PASSWORD } from '../../common/http/access.js';
import { UsersService } from '../../users/users.service.js';
import type { ApiKey } from '../api-keys/api-key.entity.js';
import { ApiKeysService } from '../api-keys/api-keys.service.js';
import { LastUsedTracker } from '../sign-ins/last-used-tracker.js';
import { invalidToken, Tokens } from '../tokens/tokens.js';
import { Authenticator } from './authenticator.js';
import { CredentialsRepository } from './credentials.repository.js';

async function setUp(options: Options = {}) {
  const { service, mock } = await createUnit(Authenticator, {
    provide: Settings,
    useValue: readSettings(options),
  });
  const identify = (given: Record<string, string> = {}, config = {}) => {
    const headers = { host: 'localhost:3000', ...given };
    return service.identify({
      headers,
      host: headers.host,
      protocol: 'http',
      routeOptions: { config },
    } as FastifyRequest);
  };
  return { identify, mock, credentials: mock(CredentialsRepository) };
}

describe('Authenticator', () => {
  it('treats a request without credentials as the local user, created on first use', async () => {
    const { identify, mock, credentials } = await setUp();
    credentials.findLocalUser.mockResolvedValue(undefined);
    mock(UsersService).localUser.mockResolvedValue(localUser);

    expect(await identify()).toEqual({ actor: localUser, credential: { kind: 'anonymous' } });
  });

  it('accepts a key as a Basic password only on routes that allow it, and no anonymous request there', async () => {
    const { identify, mock, credentials } = await setUp();
    mock(ApiKeysService)
      .verify.calledWith('tbx_key')
      .mockResolvedValue({ userId: ann.id, scope: 'read' } as ApiKey);
    mock(Tokens).verify.mockImplementation(() => {
      throw invalidToken();
    });
    credentials.findUser.mockResolvedValue(ann);
    const [basic, config] = [
      { authorization: `Basic ${btoa('any:name:tbx_key')}` },
      { [KEY_AS_PASSWORD]: true },
    ];

    expect(await identify(basic, config)).toEqual({
      actor: ann,
      credential: { kind: 'key', readOnly: true },
    });
    await expect(identify(basic)).rejects.toMatchObject({ status: 401 });
    await expect(identify({}, config)).rejects.toMatchObject({ status: 401 });
  });

  it('asks for credentials once the local user is claimed', async () => {
    const { identify, credentials } = await setUp();
    credentials.findLocalUser.mockResolvedValue({ ...localUser, email: 'ann@example.com' });

    await expect(identify()).rejects.toMatchObject({ status: 401, code: 'credentials_required' });
  });

  it.each<[string, Options, Record<string, string>]>([
    ['credentials_required', { anonymous: false }, {}],
    ['proxy_not_trusted', {}, { 'x-forwarded-for': '192.0.2.1' }],
    ['host_not_allowed', {}, { host: 'other.example' }],
    ['origin_not_allowed', {}, { origin: 'https://other.example' }],
  ])(
    'refuses to be the local user with %s, given settings %j and headers %j',
    async (code, options, headers) => {
      const { identify } = await setUp(options);

      await expect(identify(headers)).rejects.toMatchObject({ code });
    },
  );

  it('accepts an access token for as long as its sign-in lasts', async () => {
    const { identify, mock, credentials } = await setUp();
    mock(Tokens).verify.calledWith('token').mockReturnValue({ sid: 'one', exp: 60 });
    mock(LastUsedTracker).recordUse.mockReturnValue();
    credentials.findUserBySignIn.calledWith('one').mockResolvedValueOnce(ann).mockResolvedValue(undefined);

    expect(await identify({ authorization: 'bearer token' })).toEqual({
      actor: ann,
      credential: { kind: 'sign-in', signInId: 'one', expiresAt: 60_000 },
    });
    await expect(identify({ authorization: 'Bearer token' })).rejects.toMatchObject({
      code: 'invalid_token',
    });
    expect(mock(LastUsedTracker).recordUse).toHaveBeenCalledExactlyOnceWith('one');
  });

  it.each([
    [
      { scope: 'read', expiresAt: NOW },
      { readOnly: true, expiresAt: Date.parse(NOW) },
    ],
    [{ scope: 'write', expiresAt: null }, { readOnly: false }],
  ])('authenticates a key as its owner, with its scope and expiry: %j', async (key, limits) => {
    const { identify, mock, credentials } = await setUp();
    mock(ApiKeysService)
      .verify.calledWith('tbx_key')
      .mockResolvedValue({ ...key, userId: ann.id } as ApiKey);
    credentials.findUser.calledWith(ann.id).mockResolvedValue(ann);

    expect(await identify({ authorization: 'Bearer tbx_key' })).toEqual({
      actor: ann,
      credential: { kind: 'key', ...limits },
    });
  });

  it.each(['', 'Bearer', 'Basic abc'])(
    'does not fall back on the local user for the header "%s"',
    async (authorization) => {
      const { identify, mock } = await setUp();
      mock(Tokens).verify.mockImplementation(() => {
        throw invalidToken();
      });

      await expect(identify({ authorization })).rejects.toMatchObject({ code: 'invalid_token' });
    },
  );
});
