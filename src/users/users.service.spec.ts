import { describe, expect, it } from 'vitest';
import { noTransactions, strictMock } from '../../test/support/mocks.js';
import { Events } from '../common/events/events.js';
import type { Passwords } from './passwords/passwords.js';
import type { User } from './user.entity.js';
import type { UsersRepository } from './users.repository.js';
import { UsersService } from './users.service.js';

function setUp() {
  const [users, passwords] = [strictMock<UsersRepository>(), strictMock<Passwords>()];
  return { users, passwords, service: new UsersService(users, passwords, noTransactions, new Events()) };
}

describe('UsersService', () => {
  it('stores the hash of a password, and names a user after their address', async () => {
    const { users, passwords, service } = setUp();
    passwords.hash.mockResolvedValue('hashed');
    users.findByEmail.mockResolvedValue(undefined);
    users.insert.mockResolvedValue({ id: 1 } as User);

    await service.create({ email: 'ann@example.com', password: 'plain text', timeZone: 'UTC' });
    expect(users.insert).toHaveBeenCalledExactlyOnceWith({
      email: 'ann@example.com',
      name: 'ann',
      passwordHash: 'hashed',
      timeZone: 'UTC',
      createdAt: expect.any(String),
    });
  });

  it('keeps the last admin', async () => {
    const { users, service } = setUp();
    users.find.mockResolvedValue({ id: 1, role: 'admin' } as User);
    users.countAdmins.mockResolvedValue(1);
    await expect(service.remove(1)).rejects.toMatchObject({ code: 'last_admin' });
  });
});
