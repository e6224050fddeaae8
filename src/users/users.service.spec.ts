import type { Mapper } from '@automapper/core';
import { getMapperToken } from '@automapper/nestjs';
import { Test, type TestingModule } from '@nestjs/testing';
import { getRepositoryToken } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { beforeEach, describe, expect, it } from 'vitest';
import type { MockProxy } from 'vitest-mock-extended';
import { mockOf, plumbing, published, strictMock } from '../../test/support/mocks.js';
import { admin, ann, bob, freezeTime, localUser, NOW } from '../../test/support/samples.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { MappingModule } from '../common/mapping/mapping.module.js';
import { Account } from './account.model.js';
import { CreateUserDto } from './dto/create-user.dto.js';
import { Passwords } from './passwords/passwords.js';
import { User } from './user.entity.js';
import {
  EmailChangeRequested,
  EmailChanged,
  LocalUserClaimed,
  PasswordChanged,
  TimeZoneChanged,
  UserCreated,
  UserDeleting,
  UserLeaving,
  UserRenamed,
} from './user.events.js';
import { UserProfile } from './user.profile.js';
import { UsersRepository } from './users.repository.js';
import { UsersService } from './users.service.js';

const account = { email: 'cy@example.com', password: 'plain text', timeZone: 'UTC' };

describe('UsersService', () => {
  let module: TestingModule;
  let service: UsersService;
  let users: MockProxy<Repository<User>>;
  let stored: User[];

  freezeTime();
  beforeEach(async () => {
    users = strictMock();
    module = await Test.createTestingModule({
      imports: [MappingModule],
      providers: [
        UsersService,
        UsersRepository,
        UserProfile,
        { provide: getRepositoryToken(User), useValue: users },
        ...plumbing,
      ],
    })
      .useMocker(strictMock)
      .compile();
    service = module.get(UsersService);
    stored = [localUser, ann, bob, admin];
    mockOf(module, Passwords).hash.mockResolvedValue('hashed');
    users.findOneBy.mockImplementation((where) => {
      const matches = (user: User) =>
        Object.entries(where).every(([key, value]) => user[key as keyof User] === value);
      return Promise.resolve(stored.find(matches) ?? null);
    });
    users.save.mockImplementation((values) => Promise.resolve({ id: 20, ...values } as User));
  });

  it('stores the hash of a password, and names a user after their address', async () => {
    const mapper = module.get<Mapper>(getMapperToken());

    const user = await service.create(mapper.map<CreateUserDto, Account>(account, CreateUserDto, Account));

    const row = { email: 'cy@example.com', name: 'cy', timeZone: 'UTC', createdAt: NOW };
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ ...row, passwordHash: 'hashed' });
    expect(user).toEqual({ ...row, id: 20 });
    expect(published(module)).toStrictEqual([new UserCreated(20)]);
  });

  it('gives an address to one account only', async () => {
    const taken = { email: 'bob@example.com' };

    await expect(service.create({ ...account, ...taken })).rejects.toMatchObject({ code: 'email_taken' });
    await expect(service.updateAsAdmin(admin, ann.id, taken)).rejects.toMatchObject({ code: 'email_taken' });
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
    expect(published(module)).toStrictEqual([new UserCreated(20)]);
  });

  it('gives the local user credentials and a name when they are claimed', async () => {
    const changes = { email: 'cy@example.com', name: 'cy', timeZone: 'UTC' };

    expect(await service.claim(account)).toEqual({ ...localUser, ...changes });
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 1, ...changes, passwordHash: 'hashed' });
    expect(published(module)).toStrictEqual([
      new LocalUserClaimed(1),
      new UserRenamed(1),
      new EmailChanged(1, 'cy@example.com'),
      new TimeZoneChanged(1),
    ]);
  });

  it('lets the local user be claimed only once', async () => {
    stored = [{ ...localUser, email: 'first@example.com' }];

    await expect(service.claim(account)).rejects.toMatchObject({ code: 'already_claimed' });
  });

  it('announces a new name', async () => {
    expect(await service.updateOwn(ann, { name: 'Anna' }, { kind: 'key' })).toEqual({ ...ann, name: 'Anna' });
    expect(published(module)).toStrictEqual([new UserRenamed(7)]);
  });

  it('announces the wish for another address, even one that is taken', async () => {
    const change = (email: string | null) =>
      service.updateOwn(ann, { email }, { kind: 'sign-in' }, '192.0.2.1');

    await change(ann.email);
    await expect(change(admin.email)).rejects.toMatchObject({ code: 'email_taken' });

    expect(published(module)).toStrictEqual([new EmailChangeRequested(7, '192.0.2.1')]);
  });

  it('lets only a signed-in user change their address, and never clear it', async () => {
    const email = 'new@example.com';

    await expect(service.updateOwn(ann, { email }, { kind: 'key' })).rejects.toThrow(Forbidden);
    await expect(service.updateOwn(localUser, { email }, { kind: 'anonymous' })).rejects.toThrow(Forbidden);
    await expect(service.updateOwn(ann, { email: null }, { kind: 'sign-in' })).rejects.toThrow(
      'email cannot be null',
    );
    expect(await service.updateOwn(ann, { email }, { kind: 'sign-in' })).toEqual({ ...ann, email });
  });

  it.each([
    ['their own role', admin, { role: 'user' }],
    ['their own password', admin, { password: 'plain text' }],
    ["the local user's role", localUser, { role: 'admin' }],
    ["the local user's password", localUser, { password: 'plain text' }],
    ["the local user's address", localUser, { email: 'new@example.com' }],
  ] as const)('lets no admin set %s', async (_what, { id }, changes) => {
    await expect(service.updateAsAdmin(admin, id, changes)).rejects.toThrow(Forbidden);
  });

  it('announces a password that an admin sets, and does not give its hash back', async () => {
    expect(await service.updateAsAdmin(admin, ann.id, { password: 'plain text' })).toEqual(ann);
    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 7, passwordHash: 'hashed' });
    expect(published(module)).toStrictEqual([new PasswordChanged(7)]);
  });

  it('names the sign-in that is to outlive a new password', async () => {
    await service.setPassword(ann.id, 'plain text', 'this one');

    expect(users.save).toHaveBeenCalledExactlyOnceWith({ id: 7, passwordHash: 'hashed' });
    expect(published(module)).toStrictEqual([new PasswordChanged(7, 'this one')]);
  });

  it('keeps the last admin', async () => {
    users.countBy.mockResolvedValue(1);

    await expect(service.remove(admin.id)).rejects.toMatchObject({ code: 'last_admin' });
    await expect(service.updateAsAdmin(ann, admin.id, { role: 'user' })).rejects.toMatchObject({
      code: 'last_admin',
    });
  });

  it('deletes an admin who is not the last, and announces it', async () => {
    users.countBy.mockResolvedValue(2);
    users.delete.mockResolvedValue({} as never);

    await service.remove(admin.id);

    expect(users.delete).toHaveBeenCalledExactlyOnceWith(9);
    expect(published(module)).toStrictEqual([new UserLeaving(admin), new UserDeleting(9)]);
  });

  it('finds no user who does not exist', async () => {
    await expect(service.get(404)).rejects.toThrow(NotFound);
  });
});
