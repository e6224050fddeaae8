import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, freezeTime, NOW } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { PasswordChanged } from '../../users/user.events.js';
import { sha256 } from '../tokens/secrets.js';
import { getTokenFamily, Tokens } from '../tokens/tokens.js';
import { SignInsRepository } from './sign-ins.repository.js';
import { SignInsService } from './sign-ins.service.js';

async function setUp() {
  const { service, module, mock } = await createUnit(SignInsService);
  await module.init();
  mock(Tokens).sign.mockImplementation((userId, id) => `${userId} in ${id}`);
  return { service, module, signIns: mock(SignInsRepository) };
}

describe('SignInsService', () => {
  freezeTime();

  it('begins a sign-in of 30 days, and stores only hashes of its token', async () => {
    const { service, signIns } = await setUp();
    signIns.insert.mockResolvedValue();

    const grant = await service.begin(ann);

    const [token, { id }] = [grant.refreshToken!, signIns.insert.mock.calls[0]![0]];
    expect(grant).toEqual({
      accessToken: `7 in ${id}`,
      refreshToken: expect.stringMatching(/^[\w-]{43}\.[\w-]{43}$/),
      expiresIn: 900,
      user: ann,
    });
    expect(signIns.insert).toHaveBeenCalledExactlyOnceWith({
      id,
      userId: ann.id,
      familyHash: sha256(getTokenFamily(token)),
      tokenHash: sha256(token),
      rotatedAt: NOW,
      expiresAt: '2027-03-31T09:00:00.000Z',
      createdAt: NOW,
      lastUsedAt: NOW,
      userAgent: null,
    });
  });

  it("ends a user's other sign-ins when their password changes", async () => {
    const { module, signIns } = await setUp();
    signIns.deleteOthers.mockResolvedValue();

    await module.get(Events).publish(new PasswordChanged(ann.id, 'one'));

    expect(signIns.deleteOthers).toHaveBeenCalledExactlyOnceWith(ann.id, 'one');
  });
});
