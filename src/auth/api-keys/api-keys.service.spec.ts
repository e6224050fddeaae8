import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, bob, freezeTime, NOW } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { NotFound } from '../../common/http/problem.js';
import { LocalUserClaimed } from '../../users/user.events.js';
import { CredentialEnded } from '../auth.events.js';
import { CredentialsRepository } from '../callers/credentials.repository.js';
import { sha256 } from '../tokens/secrets.js';
import type { ApiKey } from './api-key.entity.js';
import { ApiKeysRepository } from './api-keys.repository.js';
import { ApiKeysService } from './api-keys.service.js';

const SECRET = 'tbx_secret';

async function setUp(values: Partial<ApiKey> = {}) {
  const { service, module, mock, published } = await createUnit(ApiKeysService);
  await module.init();
  const key = { id: 4, userId: ann.id, expiresAt: null, lastUsedAt: NOW, ...values } as ApiKey;
  mock(CredentialsRepository).findApiKey.mockImplementation((hash) =>
    Promise.resolve(hash === sha256(SECRET) ? key : undefined),
  );
  return { service, module, key, keys: mock(ApiKeysRepository), published };
}

describe('ApiKeysService', () => {
  freezeTime();

  it('hands out a new key, and stores only its hash', async () => {
    const { service, key, keys } = await setUp();
    keys.insert.mockResolvedValue(key);

    const created = await service.create(ann, { name: 'Script' });

    expect(created).toEqual({ ...key, key: expect.stringMatching(/^tbx_[\w-]{43}$/) });
    expect(keys.insert).toHaveBeenCalledExactlyOnceWith({
      name: 'Script',
      userId: 7,
      keyHash: sha256(created.key!),
      createdAt: NOW,
    });
  });

  it('makes no key that has expired already', async () => {
    const { service } = await setUp();

    await expect(service.create(ann, { expiresAt: NOW })).rejects.toThrow('expiresAt must be in the future');
  });

  it('lets only its owner revoke a key', async () => {
    const { service, keys, published } = await setUp();
    keys.delete.mockImplementation(({ userId, id }) => Promise.resolve(userId === ann.id && id === 4));

    await expect(service.revoke(bob, 4)).rejects.toThrow(NotFound);
    await service.revoke(ann, 4);

    expect(published).toStrictEqual([new CredentialEnded(ann.id)]);
  });

  it('refuses an unknown key and an expired one, each with its own code', async () => {
    const { service } = await setUp({ expiresAt: NOW });

    await expect(service.verify('tbx_other')).rejects.toMatchObject({ status: 401, code: 'invalid_token' });
    await expect(service.verify(SECRET)).rejects.toMatchObject({ status: 401, code: 'key_expired' });
  });

  it.each([
    [null, [[4, NOW]]],
    ['2027-03-01T08:58:59.000Z', [[4, NOW]]],
    ['2027-03-01T08:59:01.000Z', []],
  ])('records the use of a key at most once a minute (last used: %s)', async (lastUsedAt, notes) => {
    const { service, key, keys } = await setUp({ lastUsedAt });
    keys.markUsed.mockResolvedValue();

    expect(await Promise.all([service.verify(SECRET), service.verify(SECRET)])).toEqual([key, key]);
    expect(keys.markUsed.mock.calls).toEqual(notes);
  });

  it('accepts a key while recording its use is stuck behind another write', async () => {
    const { service, key, keys } = await setUp({ lastUsedAt: null });
    keys.markUsed.mockReturnValue(new Promise(() => undefined));

    expect(await service.verify(SECRET)).toEqual(key);
  });

  it("revokes the local user's keys when they are claimed", async () => {
    const { module, keys } = await setUp();
    keys.delete.mockResolvedValue(true);

    await module.get(Events).publish(new LocalUserClaimed(1));

    expect(keys.delete).toHaveBeenCalledExactlyOnceWith({ userId: 1 });
  });
});
