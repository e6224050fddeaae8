import { describe, expect, it } from 'vitest';
import { createUnit } from '../../test/support/create-unit.js';
import { ann } from '../../test/support/samples.js';
import { type Options, readSettings, Settings } from '../common/config/settings.js';
import { Passwords } from '../users/passwords/passwords.js';
import { UsersService } from '../users/users.service.js';
import { AuthService } from './auth.service.js';
import { SignInsService } from './sign-ins/sign-ins.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

const login = { email: 'ann@example.com', password: 'right' };
const grant = { accessToken: 'access', refreshToken: 'refresh', expiresIn: 900, user: ann };
const ADDRESS = '192.0.2.1';

async function setUp(options: Options = {}) {
  const { service, mock } = await createUnit(AuthService, {
    provide: Settings,
    useValue: readSettings(options),
  });
  const [users, throttle] = [mock(UsersService), mock(ThrottleService)];
  users.findPasswordHash.mockResolvedValue('hash of right');
  users.findByEmail.mockResolvedValue(ann);
  throttle.attemptPassword.mockImplementation((_email, _address, checkPassword) => checkPassword());
  mock(Passwords).verify.mockImplementation((password, hash) =>
    Promise.resolve(hash === `hash of ${password}`),
  );
  mock(Passwords).hash.mockImplementation((password) => Promise.resolve(`hash of ${password}`));
  mock(SignInsService).begin.calledWith(ann).mockResolvedValue(grant);
  return { service, mock, users, throttle };
}

describe('AuthService', () => {
  it.each([
    { setting: true, claimed: false, anonymous: true },
    { setting: true, claimed: true, anonymous: false },
    { setting: false, claimed: false, anonymous: false },
  ])(
    'offers anonymous access only while it is on and unclaimed: %j',
    async ({ setting, claimed, anonymous }) => {
      const { service, users } = await setUp({ anonymous: setting });
      users.isLocalUserClaimed.mockResolvedValue(claimed);

      expect(await service.options()).toEqual({ anonymous, signup: true, mail: false, oidc: false });
    },
  );

  it('begins a sign-in for the right password, under the throttle', async () => {
    const { service, throttle } = await setUp();

    expect(await service.logIn(login, ADDRESS)).toEqual(grant);
    expect(throttle.attemptPassword).toHaveBeenCalledExactlyOnceWith(
      ann.email,
      ADDRESS,
      expect.any(Function),
    );
  });

  it.each([
    ['a wrong password', 'hash of another'],
    ['an address with no account', null],
  ])('does the same work, and gives the same refusal, for %s', async (_what, hash) => {
    const { service, mock, users } = await setUp();
    users.findPasswordHash.mockResolvedValue(hash);

    await expect(service.logIn(login, ADDRESS)).rejects.toMatchObject({
      status: 401,
      code: 'invalid_credentials',
    });
    expect(mock(Passwords).verify).toHaveBeenCalledExactlyOnceWith('right', hash);
  });

  it('refuses a password that was changed while it was being checked', async () => {
    const { service, users } = await setUp();
    users.findPasswordHash.mockResolvedValueOnce('hash of right').mockResolvedValue('hash of another');

    await expect(service.logIn(login, ADDRESS)).rejects.toMatchObject({ code: 'invalid_credentials' });
  });

  it('changes a password only for the current one, and keeps the sign-in that asked', async () => {
    const { service, users } = await setUp();
    users.setPasswordHash.mockResolvedValue();
    const change = (currentPassword: string) =>
      service.changePassword(
        ann,
        { currentPassword, newPassword: 'new' },
        { kind: 'sign-in', signInId: 'this' },
        ADDRESS,
      );

    await expect(change('wrong')).rejects.toMatchObject({ status: 403, code: 'wrong_password' });
    await change('right');

    expect(users.setPasswordHash).toHaveBeenCalledExactlyOnceWith(ann.id, 'hash of new', 'this');
  });

  it('does not overwrite a password that was changed while the old one was being checked', async () => {
    const { service, users } = await setUp();
    users.findPasswordHash.mockResolvedValueOnce('hash of right').mockResolvedValue('hash of another');
    const change = { currentPassword: 'right', newPassword: 'new' };

    await expect(service.changePassword(ann, change, { kind: 'sign-in' }, ADDRESS)).rejects.toMatchObject({
      code: 'wrong_password',
    });
  });
});
