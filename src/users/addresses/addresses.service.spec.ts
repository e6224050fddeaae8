import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, bob } from '../../../test/support/samples.js';
import { type Options, readSettings, Settings } from '../../common/config/settings.js';
import type { User } from '../user.entity.js';
import { AccountRecovered, AccountTakenOver } from '../user.events.js';
import { UsersService } from '../users.service.js';
import { AddressesService } from './addresses.service.js';

const MAIL = { smtpUrl: 'smtp://localhost', mailFrom: 'todo@example.com' };
const HOSTED = { publicUrl: 'https://todo.example.com' };
const unconfirmed = { ...ann, emailConfirmed: false };

async function setUp(holder: User, options: Options = { ...MAIL, ...HOSTED }) {
  const unit = await createUnit(AddressesService, { provide: Settings, useValue: readSettings(options) });
  const users = unit.mock(UsersService);
  users.get.mockResolvedValue(holder);
  users.findByEmail.mockImplementation((email) =>
    Promise.resolve([holder, bob].find((user) => user.email === email) ?? null),
  );
  users.update.mockResolvedValue(holder);
  users.setPasswordHash.mockResolvedValue();
  return { ...unit, users };
}

describe('AddressesService', () => {
  it.each([
    ['that is confirmed', ann, undefined],
    ['from before the upgrade', { ...unconfirmed, legacyEmail: true }, undefined],
    ['on a local server', unconfirmed, MAIL],
    ['on a server without mail', unconfirmed, HOSTED],
  ])('trusts an address %s', async (_case, user, options) => {
    const { service, users, published } = await setUp(user, options);
    users.hasPassword.mockResolvedValue(false);

    await service.release('ann@example.com');
    expect(users.update).not.toHaveBeenCalled();
    expect(await service.mayResetPassword(user)).toBe(false);
    await service.recoverAccount(ann.id, 'hashed');
    expect(published).toStrictEqual([new AccountRecovered(ann.id)]);
  });

  it('has an unconfirmed account cleared by a reset, and confirms it', async () => {
    const { service, users, published } = await setUp(unconfirmed);

    await service.recoverAccount(ann.id, 'hashed');

    expect(published).toStrictEqual([new AccountRecovered(ann.id), new AccountTakenOver(unconfirmed)]);
    expect(users.setPasswordHash.mock.calls).toEqual([[ann.id, 'hashed']]);
    expect(users.update.mock.calls).toEqual([[unconfirmed, { emailConfirmed: true, formerEmail: null }]]);
  });

  it.each([
    ['its former address', 'old@example.com', /^old@example\.com$/],
    ['a stand-in, if that is taken', bob.email, /^account-\w{8}@unconfirmed\.invalid$/],
    ['a stand-in, if it had no other', null, /^account-\w{8}@unconfirmed\.invalid$/],
  ])('gives an account that loses its address %s', async (_case, formerEmail, expected) => {
    const holder = { ...unconfirmed, formerEmail };
    const { service, users } = await setUp(holder);

    await service.release('ann@example.com');

    expect(users.update.mock.calls).toEqual([
      [holder, { email: expect.stringMatching(expected), formerEmail: null }],
    ]);
  });
});
