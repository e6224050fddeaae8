import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../common/database/prepared-table.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersRepository {
  private readonly table: PreparedTable<User>;

  constructor(@InjectRepository(User) private readonly users: Repository<User>) {
    this.table = new PreparedTable(users, 'user');
  }

  all(): Promise<User[]> {
    return this.users.find({ order: { id: 'ASC' } });
  }

  find(id: number): Promise<User | undefined> {
    return this.table.selectOne(['user.id = :id'], { id });
  }

  findAll(ids: number[]): Promise<User[]> {
    return this.table.select({ where: ['user.id IN (:...ids)'] }, { ids });
  }

  findByEmail(email: string): Promise<User | undefined> {
    return this.table.selectOne(['user.email = :email'], { email });
  }

  findLocal(): Promise<User | undefined> {
    return this.table.selectOne(['user.local = :local'], { local: true });
  }

  /** The only query that reads a hash. */
  async passwordHash(email: string): Promise<string | null> {
    const user = await this.users.findOne({ where: { email }, select: { id: true, passwordHash: true } });
    return user?.passwordHash ?? null;
  }

  countAdmins(): Promise<number> {
    return this.users.countBy({ role: 'admin' });
  }

  insert(user: Partial<User>): Promise<User> {
    return this.table.insert(user);
  }

  update(before: User, after: User): Promise<void> {
    return this.table.update(before, after);
  }

  async delete(id: number): Promise<void> {
    await this.users.delete(id);
  }
}
