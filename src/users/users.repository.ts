import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import { inIds } from '../common/database/ids.js';
import type { Range } from '../common/http/paging.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersRepository {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  findPage({ after, limit }: Range): Promise<User[]> {
    return this.users.find({ where: { id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  find(id: number): Promise<User | null> {
    return this.users.findOneBy({ id });
  }

  findAll(ids: number[]): Promise<User[]> {
    return this.users.findBy({ id: inIds(ids) });
  }

  findByEmail(email: string): Promise<User | null> {
    return this.users.findOneBy({ email });
  }

  findLocal(): Promise<User | null> {
    return this.users.findOneBy({ local: true });
  }

  /** The only query that reads a hash. */
  async findPasswordHash(email: string): Promise<string | null> {
    const user = await this.users.findOne({ where: { email }, select: { id: true, passwordHash: true } });
    return user?.passwordHash ?? null;
  }

  /** A disabled admin does not count. */
  countAdmins(): Promise<number> {
    return this.users.countBy({ role: 'admin', disabled: false });
  }

  async insert(values: Partial<User>): Promise<User> {
    const { passwordHash, ...user } = await this.users.save(values);
    return user;
  }

  async update(id: number, changes: Partial<User>): Promise<void> {
    await this.users.save({ ...changes, id });
  }

  async delete(id: number): Promise<void> {
    await this.users.delete(id);
  }
}
