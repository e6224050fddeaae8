import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, bob } from '../../../test/support/samples.js';
import { Settings } from '../../common/config/settings.js';
import { MeService } from '../../users/me.service.js';
import { UsersService } from '../../users/users.service.js';
import type { Grant } from '../sign-ins/sign-in-models.js';
import { SignInsService } from '../sign-ins/sign-ins.service.js';
import { IdentitiesRepository } from './identities.repository.js';
import { IdentitiesService } from './identities.service.js';
import { IdentityLinksService } from './identity-links.service.js';
import { IdentityProvider } from './identity-provider.js';
import type { OidcFlow } from './oidc-models.js';
import { OidcService } from './oidc.service.js';

const flow: OidcFlow = {
  state: 'state',
  nonce: 'nonce',
  verifier: 'verifier',
  redirectUri: '',
  timeZone: 'Asia/Tokyo',
};
const linking = { ...flow, linkTo: { userId: ann.id, signInId: 'sign-in' } };
const identity = { issuer: 'https://id.example.com', subject: '42' };

async function setUp({ linkedTo = 0, oidcSignup = true, email = 'New@example.com' } = {}) {
  const { service, mock } = await createUnit(
    OidcService,
    IdentitiesService,
    IdentityLinksService,
    MeService,
    {
      provide: Settings,
      useValue: { oidcSignup },
    },
  );
  const [identities, users] = [mock(IdentitiesRepository), mock(UsersService)];
  mock(IdentityProvider).exchangeCode.mockResolvedValue({
    ...identity,
    loadProfile: () => Promise.resolve({ email, name: '' }),
  });
  identities.find.mockResolvedValue(linkedTo ? { ...identity, userId: linkedTo } : null);
  identities.insert.mockResolvedValue();
  identities.deleteByUser.mockResolvedValue();
  users.findByEmail.mockImplementation((address) => Promise.resolve(address === ann.email ? ann : null));
  mock(SignInsService).begin.mockImplementation((user) => Promise.resolve({ user } as Grant));
  mock(SignInsService).isActive.mockResolvedValue(true);
  return { service, identities, users, signIns: mock(SignInsService) };
}

describe('OidcService', () => {
  it('signs in the account that is linked, whatever address the provider gives', async () => {
    const { service, users } = await setUp({ linkedTo: bob.id, email: ann.email!, oidcSignup: false });
    users.get.mockResolvedValue(bob);

    expect(await service.finish(flow, 'state=state')).toEqual({ user: bob });
    expect(users.get).toHaveBeenCalledWith(bob.id);
  });

  it('makes an account with no password for someone new', async () => {
    const { service, users, identities } = await setUp();
    users.createWithoutPassword.mockResolvedValue(bob);

    await service.finish(flow, 'state=state');

    expect(users.createWithoutPassword).toHaveBeenCalledExactlyOnceWith({
      email: 'new@example.com',
      emailConfirmed: false,
      timeZone: 'Asia/Tokyo',
    });
    expect(identities.insert).toHaveBeenCalledExactlyOnceWith({ ...identity, userId: bob.id });
  });

  it.each([
    ['signup_off', { oidcSignup: false }, flow],
    ['email_taken', { email: ann.email! }, flow],
    ['no_email', { email: 'none' }, flow],
    ['invalid_state', {}, { ...flow, state: 'other' }],
    ['already_linked', { linkedTo: bob.id }, linking],
  ])('refuses with %s', async (code, given, begun) => {
    const { service, identities } = await setUp(given);

    await expect(service.finish(begun, 'state=state')).rejects.toMatchObject({ code });
    expect(identities.insert).not.toHaveBeenCalled();
  });

  it('links an account only while the sign-in that asked for it lasts', async () => {
    const { service, identities, signIns } = await setUp();

    expect(await service.finish(linking, 'state=state')).toBeUndefined();
    signIns.isActive.mockResolvedValue(false);
    await expect(service.finish(linking, 'state=state')).rejects.toThrow('signed out');

    expect(identities.insert).toHaveBeenCalledExactlyOnceWith({ ...identity, userId: ann.id });
  });
});
