import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../database/prepared-table.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersRepository {
  private readonly table: PreparedTable<User>;

  constructor(@InjectRepository(User) users: Repository<User>) {
    this.table = new PreparedTable(users, 'user');
  }

  find(id: number): Promise<User | undefined> {
    return this.table.selectOne(['user.id = :id'], { id });
  }

  findLocal(): Promise<User | undefined> {
    return this.table.selectOne(['user.local = :local'], { local: true });
  }

  insert(user: Partial<User>): Promise<User> {
    return this.table.insert(user);
  }

  update(before: User, after: User): Promise<void> {
    return this.table.update(before, after);
  }
}
