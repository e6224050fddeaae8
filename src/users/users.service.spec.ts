import type { Mapper } from '@automapper/core';
import { getRepositoryToken } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { beforeEach, describe, expect, it } from 'vitest';
import type { MockProxy } from 'vitest-mock-extended';
import { createUnit } from '../../test/support/create-unit.js';
import { strictMock } from '../../test/support/mocks.js';
import { admin, ann, bob, freezeTime, localUser, NOW } from '../../test/support/samples.js';
import { Account } from './account.model.js';
import { CreateUserDto } from './dto/create-user.dto.js';
import { Passwords } from './passwords/passwords.js';
import { User } from './user.entity.js';
import {
  EmailChanged,
  LocalUserClaimed,
  PasswordChanged,
  TimeZoneChanged,
  UserCreated,
  UserRenamed,
} from './user.events.js';
import { UserProfile } from './user.profile.js';
import { UsersService } from './users.service.js';

const account = { email: 'cy@example.com', password: 'plain text', timeZone: 'UTC' };

describe('UsersService', () => {
  let service: UsersService;
  let mapper: Mapper;
  let published: object[];
  let users: MockProxy<Repository<User>>;
  let stored: User[];

  freezeTime();
  beforeEach(async () => {
    users = strictMock();
    const unit = await createUnit(UsersService, UserProfile, {
      provide: getRepositoryToken(User),
      useValue: users,
    });
    ({ service, mapper, published } = unit);
    stored = [localUser, ann, bob, admin];
    unit.mock(Passwords).hash.mockResolvedValue('hashed');
    users.findOneBy.mockImplementation((where) => {
      const matches = (user: User) =>
        Object.entries(where).every(([key, value]) => user[key as keyof User] === value);
      return Promise.resolve(stored.find(matches) ?? null);
    });
    users.save.mockImplementation((values) => Promise.resolve({ id: 20, ...values } as User));
  });

  it('stores the hash of a password, and names a user after their address', async () => {
    const user = await service.create(mapper.map<CreateUserDto, Account>(account, CreateUserDto, Account));

    const row = { email: 'cy@example.com', name: 'cy', timeZone: 'UTC', createdAt: NOW };
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ ...row, passwordHash: 'hashed' });
    expect(user).toEqual({ ...row, id: 20 });
    expect(published).toStrictEqual([new UserCreated(20)]);
  });

  it('gives an address to one account only', async () => {
    const taken = { email: 'bob@example.com' };

    await expect(service.create({ ...account, ...taken })).rejects.toMatchObject({ code: 'email_taken' });
    await expect(service.update(ann, taken)).rejects.toMatchObject({ code: 'email_taken' });
    expect(users.save).not.toHaveBeenCalled();
  });

  it('makes the local user only when there is none', async () => {
    expect(await service.localUser()).toEqual(localUser);

    stored = [];

    expect(await service.localUser()).toEqual({
      id: 20,
      local: true,
      name: 'Local user',
      timeZone: 'Pacific/Chatham',
      createdAt: NOW,
    });
    expect(published).toStrictEqual([new UserCreated(20)]);
  });

  it('gives the local user credentials and a name when they are claimed', async () => {
    const changes = {
      email: 'cy@example.com',
      emailConfirmed: false,
      legacyEmail: false,
      formerEmail: null,
      name: 'cy',
      timeZone: 'UTC',
    };

    expect(await service.claim(account)).toEqual({ ...localUser, ...changes });
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 1, ...changes, passwordHash: 'hashed' });
    expect(published).toStrictEqual([
      new LocalUserClaimed(1),
      new UserRenamed(1),
      new EmailChanged(localUser, { ...localUser, ...changes }),
      new TimeZoneChanged(1),
    ]);
  });

  it('lets the local user be claimed only once', async () => {
    stored = [{ ...localUser, email: 'first@example.com' }];

    await expect(service.claim(account)).rejects.toMatchObject({ code: 'already_claimed' });
  });

  it('keeps the sign-in that set the new password', async () => {
    await service.setPassword(ann.id, 'plain text', 'this one');

    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 7, passwordHash: 'hashed' });
    expect(published).toStrictEqual([new PasswordChanged(7, 'this one')]);
  });
});
