import { describe, expect, it } from 'vitest';
import { mockOf, serveAs } from '../../test/support/mocks.js';
import { admin, ann, EARLIER } from '../../test/support/samples.js';
import { Account } from './account.model.js';
import { AccountsService } from './accounts.service.js';
import { UserProfile } from './user.profile.js';
import { UsersController } from './users.controller.js';
import { UsersService } from './users.service.js';

const annDto = {
  id: 7,
  email: 'ann@example.com',
  name: 'Ann',
  role: 'user',
  emailConfirmed: true,
  disabled: false,
  timeZone: 'Asia/Tokyo',
  createdAt: EARLIER,
};
const withHash = { ...ann, passwordHash: 'hashed' };

async function setUp() {
  const { app, module } = await serveAs(admin, { controllers: [UsersController], providers: [UserProfile] });
  return { app, service: mockOf(module, UsersService), accounts: mockOf(module, AccountsService) };
}

describe('UsersController', () => {
  it('hands the service an account, and answers with a DTO that has no hash', async () => {
    const { app, accounts } = await setUp();
    accounts.createAsAdmin.mockResolvedValue(withHash);
    const body = { email: 'ann@example.com', password: 'a long enough password' };

    const response = await app.inject({ method: 'POST', url: '/users', body });

    // MapPipe
    expect(accounts.createAsAdmin.mock.calls).toStrictEqual([[Object.assign(new Account(), body)]]);
    // MapInterceptor
    expect([response.statusCode, response.json()]).toEqual([201, annDto]);
  });

  it('hands the service only the fields that an update names', async () => {
    const { app, accounts } = await setUp();
    accounts.updateAsAdmin.mockResolvedValue(withHash);

    const response = await app.inject({ method: 'PATCH', url: '/users/7', body: { name: 'Ann' } });

    expect(accounts.updateAsAdmin.mock.calls).toStrictEqual([
      [admin, 7, Object.assign(new Account(), { name: 'Ann' })],
    ]);
    expect(response.json()).toEqual(annDto);
  });

  it('maps each user of a list', async () => {
    const { app, service } = await setUp();
    service.list.mockResolvedValue({ items: [withHash] });

    expect((await app.inject('/users')).json()).toEqual([annDto]);
  });

  it('refuses a bad body before the service sees it', async () => {
    const { app, accounts } = await setUp();

    const response = await app.inject({ method: 'PATCH', url: '/users/7', body: { name: 5 } });

    expect(response.json()).toMatchObject({
      status: 400,
      errors: [{ field: 'name', message: 'name must be text' }],
    });
    expect(accounts.updateAsAdmin).not.toHaveBeenCalled();
  });
});
