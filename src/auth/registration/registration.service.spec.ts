import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { Settings } from '../../common/config/settings.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { Passwords } from '../../users/passwords/passwords.js';
import { UsersService } from '../../users/users.service.js';
import type { SignUpInvitations } from './registration-models.js';
import { RegistrationService } from './registration.service.js';

const account = { email: 'ann@example.com', password: 'plain text' };
const invited = { ...account, invitation: 'token' };

async function setUp(signup = false) {
  const { service, mock } = await createUnit(RegistrationService, {
    provide: Settings,
    useValue: { signup },
  });
  const invitations = { find: vi.fn<SignUpInvitations['find']>(), redeem: vi.fn() };
  service.useInvitations(invitations);
  return {
    service,
    invitations,
    addresses: mock(AddressesService),
    users: mock(UsersService),
    passwords: mock(Passwords),
  };
}

describe('RegistrationService', () => {
  it('registers a user with no invitation only while sign-up is on', async () => {
    const [on, off] = [await setUp(true), await setUp(false)];
    on.users.create.mockResolvedValue(ann);

    expect(await on.service.register(account)).toEqual(ann);
    expect(on.users.create).toHaveBeenCalledExactlyOnceWith(account);
    await expect(off.service.register(account)).rejects.toMatchObject({ code: 'signup_off' });
  });

  it.each([
    ['ann@example.com', true],
    ['other@example.com', false],
    [null, false],
  ])('registers the holder of a link sent to %s, with emailConfirmed %s', async (email, emailConfirmed) => {
    const { service, invitations, addresses, users, passwords } = await setUp();
    addresses.release.mockResolvedValue();
    invitations.find.mockResolvedValue({ email, signup: true });
    passwords.hash.mockResolvedValue('hashed');
    users.insertWithEmail.mockResolvedValue(ann);

    expect(await service.register(invited)).toEqual(ann);

    expect(users.insertWithEmail.mock.calls).toEqual([
      [{ email: account.email, passwordHash: 'hashed', emailConfirmed }],
    ]);
    expect(addresses.release.mock.calls).toEqual(emailConfirmed ? [[account.email]] : []);
    expect(invitations.redeem).toHaveBeenCalledExactlyOnceWith(ann, 'token');
  });

  it('refuses a link that is dead or may not make an account, before it hashes', async () => {
    const { service, invitations } = await setUp();

    await expect(service.register(invited)).rejects.toMatchObject({ code: 'invalid_input' });
    invitations.find.mockResolvedValue({ email: null, signup: false });
    await expect(service.register(invited)).rejects.toMatchObject({ code: 'signup_off' });
  });
});
