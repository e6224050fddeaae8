import { describe, expect, it, vi } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { ann, freezeTime, NOW } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { fromNow, SECOND } from '../../common/time/instant.js';
import { PasswordChanged } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { CredentialEnded } from '../auth.events.js';
import { hashOf } from '../tokens/secrets.js';
import { getTokenFamily, Tokens } from '../tokens/tokens.js';
import { SignInsRepository } from './sign-ins.repository.js';
import { SignInsService } from './sign-ins.service.js';

const signIn = {
  id: 'one',
  userId: ann.id,
  familyHash: hashOf('family'),
  tokenHash: hashOf('family.a++'),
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

/** A token's successor has one more "+". */
async function setUp() {
  const { service, module, mock, published } = await unit(SignInsService);
  await module.init();
  const signIns = mock(SignInsRepository);
  signIns.findByFamily.mockImplementation((hash) =>
    Promise.resolve(hash === signIn.familyHash ? signIn : null),
  );
  mock(UsersService).get.calledWith(ann.id).mockResolvedValue(ann);
  mock(Tokens).sign.mockImplementation((userId, id) => `${userId} in ${id}`);
  mock(Tokens).deriveNextRefreshToken.mockImplementation((token) => `${token}+`);
  return { service, module, signIns, published };
}

describe('SignInsService', () => {
  freezeTime();

  it('begins a sign-in of 30 days, and stores only hashes of its token', async () => {
    const { service, signIns } = await setUp();
    signIns.insert.mockResolvedValue();

    const grant = await service.begin(ann);

    const [token, { id }] = [grant.refreshToken!, signIns.insert.mock.calls[0]![0]];
    expect(grant).toEqual(aGrant(expect.stringMatching(/^[\w-]{43}\.[\w-]{43}$/), id));
    expect(signIns.insert).toHaveBeenCalledExactlyOnceWith({
      ...signIn,
      id,
      familyHash: hashOf(getTokenFamily(token)),
      tokenHash: hashOf(token),
    });
  });

  it('exchanges the current token for its successor', async () => {
    const { service, signIns } = await setUp();
    signIns.update.mockResolvedValue();

    expect(await service.refresh('family.a++')).toEqual(aGrant('family.a+++'));
    expect(signIns.update).toHaveBeenCalledExactlyOnceWith('one', {
      tokenHash: hashOf('family.a+++'),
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

  it('judges a token by when it arrived, and not by when its turn came', async () => {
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
    signIns.findByFamily.mockResolvedValueOnce({ ...signIn, tokenHash: hashOf('family.a+') });

    expect(await service.refresh('family.a+')).toEqual(aGrant('family.a++'));
  });

  it('starts the grace anew when a rotation waited long for its commit', async () => {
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

  it("ends a user's other sign-ins when their password changes", async () => {
    const { module, signIns } = await setUp();
    signIns.deleteOthers.mockResolvedValue();

    await module.get(Events).publish(new PasswordChanged(ann.id, 'one'));

    expect(signIns.deleteOthers).toHaveBeenCalledExactlyOnceWith(ann.id, 'one');
  });
});
