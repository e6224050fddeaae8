import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, freezeTime, NOW } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { fromNow, SECOND } from '../../common/time/instant.js';
import { UsersService } from '../../users/users.service.js';
import { CredentialEnded } from '../auth.events.js';
import { sha256 } from '../tokens/secrets.js';
import { Tokens } from '../tokens/tokens.js';
import { RefreshService } from './refresh.service.js';
import { SignInsRepository } from './sign-ins.repository.js';
import { SignInsService } from './sign-ins.service.js';

const signIn = {
  id: 'one',
  userId: ann.id,
  familyHash: sha256('family'),
  tokenHash: sha256('family.a++'),
  rotatedAt: NOW,
  expiresAt: '2027-03-31T09:00:00.000Z',
  createdAt: NOW,
  lastUsedAt: NOW,
  userAgent: null,
};
const aGrant = (refreshToken: string, id = 'one') => ({
  accessToken: `7 in ${id}`,
  refreshToken,
  expiresIn: 900,
  user: ann,
});

/** Here the next refresh token is the old one with a "+" added. */
async function setUp() {
  const { service, module, mock, published } = await createUnit(RefreshService, SignInsService);
  const signIns = mock(SignInsRepository);
  signIns.findByFamily.mockImplementation((hash) =>
    Promise.resolve(hash === signIn.familyHash ? signIn : null),
  );
  mock(UsersService).get.calledWith(ann.id).mockResolvedValue(ann);
  mock(Tokens).sign.mockImplementation((userId, id) => `${userId} in ${id}`);
  mock(Tokens).deriveNextRefreshToken.mockImplementation((token) => `${token}+`);
  return { service, module, signIns, published };
}

describe('RefreshService', () => {
  freezeTime();

  it('exchanges the current token for the next one', async () => {
    const { service, signIns } = await setUp();
    signIns.update.mockResolvedValue();

    expect(await service.refresh('family.a++')).toEqual(aGrant('family.a+++'));
    expect(signIns.update).toHaveBeenCalledExactlyOnceWith('one', {
      tokenHash: sha256('family.a+++'),
      rotatedAt: NOW,
      lastUsedAt: NOW,
      expiresAt: signIn.expiresAt,
    });
  });

  it('gives the current token to another tab that comes within ten seconds', async () => {
    const { service } = await setUp();
    vi.setSystemTime(fromNow(10 * SECOND - 1));

    expect(await service.refresh('family.a+')).toEqual(aGrant('family.a++'));
  });

  it('does not count time spent in the write queue against a token', async () => {
    const { service, module } = await setUp();
    vi.spyOn(module.get(Transactions), 'run').mockImplementationOnce((work) => {
      vi.setSystemTime(fromNow(12 * SECOND));
      return work();
    });

    expect(await service.refresh('family.a+')).toEqual(aGrant('family.a++'));
  });

  it('accepts a token whose replacement was not yet committed when it arrived', async () => {
    const { service, signIns } = await setUp();
    vi.setSystemTime(fromNow(12 * SECOND));
    signIns.findByFamily.mockResolvedValueOnce({ ...signIn, tokenHash: sha256('family.a+') });

    expect(await service.refresh('family.a+')).toEqual(aGrant('family.a++'));
  });

  it('restarts the grace period when a rotation waited long for its commit', async () => {
    const { service, module, signIns } = await setUp();
    signIns.update.mockResolvedValue();
    vi.spyOn(module.get(Transactions), 'run').mockImplementationOnce((work) =>
      work().finally(() => vi.setSystemTime(fromNow(12 * SECOND))),
    );

    await service.refresh('family.a++');

    expect(signIns.update).toHaveBeenLastCalledWith('one', { rotatedAt: '2027-03-01T09:00:12.000Z' });
  });

  it.each([
    ['the previous token after ten seconds', 'family.a+', 10 * SECOND],
    ['an older token', 'family.a', 0],
  ])('ends the sign-in when shown %s', async (_what, token, delay) => {
    const { service, signIns, published } = await setUp();
    signIns.delete.mockResolvedValue();
    vi.setSystemTime(fromNow(delay));

    await expect(service.refresh(token)).rejects.toMatchObject({ code: 'invalid_token' });
    expect(signIns.delete).toHaveBeenCalledExactlyOnceWith('one');
    expect(published).toStrictEqual([new CredentialEnded(ann.id)]);
  });

  it('refuses a token of no sign-in, and ends none', async () => {
    const { service, published } = await setUp();

    await expect(service.refresh('other.a')).rejects.toMatchObject({ code: 'invalid_token' });
    expect(published).toEqual([]);
  });
});
