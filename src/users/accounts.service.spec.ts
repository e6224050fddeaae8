import { getRepositoryToken } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { createUnit } from '../../test/support/create-unit.js';
import { strictMock } from '../../test/support/mocks.js';
import { admin, ann, localUser } from '../../test/support/samples.js';
import { Forbidden } from '../common/http/problem.js';
import { AccountsService } from './accounts.service.js';
import { Passwords } from './passwords/passwords.js';
import { User } from './user.entity.js';
import {
  EmailChangeRequested,
  PasswordChanged,
  UserDeleting,
  UserLeaving,
  UserRenamed,
} from './user.events.js';
import { UsersRepository } from './users.repository.js';
import { UsersService } from './users.service.js';

async function setUp() {
  const users = strictMock<Repository<User>>();
  const { service, mock, published } = await createUnit(AccountsService, UsersService, UsersRepository, {
    provide: getRepositoryToken(User),
    useValue: users,
  });
  mock(Passwords).hash.mockResolvedValue('hashed');
  users.findOneBy.mockImplementation((where) => {
    const { id, email } = where as Partial<User>;
    return Promise.resolve(
      [localUser, ann, admin].find((user) => user.id === id || user.email === email) ?? null,
    );
  });
  users.save.mockImplementation((values) => Promise.resolve(values as User));
  return { service, users, published };
}

describe('AccountsService', () => {
  it('publishes a new name', async () => {
    const { service, published } = await setUp();

    expect(await service.updateOwn(ann, { name: 'Anna' }, { kind: 'key' })).toEqual({ ...ann, name: 'Anna' });
    expect(published).toStrictEqual([new UserRenamed(7)]);
  });

  it('publishes a request for another address, even one that is taken', async () => {
    const { service, published } = await setUp();
    const change = (email: string | null) =>
      service.updateOwn(ann, { email }, { kind: 'sign-in' }, '192.0.2.1');

    await change(ann.email);
    await expect(change(admin.email)).rejects.toMatchObject({ code: 'email_taken' });

    expect(published).toStrictEqual([new EmailChangeRequested(7, '192.0.2.1')]);
  });

  it('lets only a signed-in user change their address, and never clear it', async () => {
    const { service } = await setUp();
    const email = 'new@example.com';

    await expect(service.updateOwn(ann, { email }, { kind: 'key' })).rejects.toThrow(Forbidden);
    await expect(service.updateOwn(localUser, { email }, { kind: 'anonymous' })).rejects.toThrow(Forbidden);
    await expect(service.updateOwn(ann, { email: null }, { kind: 'sign-in' })).rejects.toThrow(
      'email cannot be null',
    );
    expect(await service.updateOwn(ann, { email }, { kind: 'sign-in' })).toEqual({
      ...ann,
      email,
      emailConfirmed: false,
      formerEmail: ann.email,
    });
  });

  it.each([
    ['their own role', admin, { role: 'user' }],
    ['their own password', admin, { password: 'plain text' }],
    ["the local user's role", localUser, { role: 'admin' }],
    ["the local user's password", localUser, { password: 'plain text' }],
    ["the local user's address", localUser, { email: 'new@example.com' }],
  ] as const)('lets no admin set %s', async (_what, { id }, changes) => {
    const { service } = await setUp();

    await expect(service.updateAsAdmin(admin, id, changes)).rejects.toThrow(Forbidden);
  });

  it('publishes a password change by an admin, and does not return the hash', async () => {
    const { service, users, published } = await setUp();

    expect(await service.updateAsAdmin(admin, ann.id, { password: 'plain text' })).toEqual(ann);
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 7, passwordHash: 'hashed' });
    expect(published).toStrictEqual([new PasswordChanged(7)]);
  });

  it('keeps the last admin', async () => {
    const { service, users } = await setUp();
    users.countBy.mockResolvedValue(1);

    await expect(service.remove(admin.id)).rejects.toMatchObject({ code: 'last_admin' });
    await expect(service.updateAsAdmin(ann, admin.id, { role: 'user' })).rejects.toMatchObject({
      code: 'last_admin',
    });
  });

  it('deletes an admin who is not the last, and publishes both events', async () => {
    const { service, users, published } = await setUp();
    users.countBy.mockResolvedValue(2);
    users.delete.mockResolvedValue({} as never);
    service.registerDeletionPreviewer({ preview: () => Promise.resolve({ handedOver: 0, deleted: 1 }) });

    await service.remove(admin.id);

    expect(users.delete).toHaveBeenCalledExactlyOnceWith(9);
    expect(published).toStrictEqual([new UserLeaving(admin), new UserDeleting(9)]);
  });
});
