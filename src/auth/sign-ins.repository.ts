import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Not, Repository } from 'typeorm';
import { PreparedTable } from '../database/prepared-table.js';
import { now } from '../time/instant.js';
import { User } from '../users/user.entity.js';
import { SignInFailure } from './sign-in-failure.entity.js';
import { SignIn } from './sign-in.entity.js';

@Injectable()
export class SignInsRepository {
  private readonly users: PreparedTable<User>;

  constructor(
    @InjectRepository(SignIn) private readonly signIns: Repository<SignIn>,
    @InjectRepository(SignInFailure) private readonly failures: Repository<SignInFailure>,
    @InjectRepository(User) users: Repository<User>,
  ) {
    this.users = new PreparedTable(users, 'user');
  }

  userOf(id: string): Promise<User | undefined> {
    return this.users.selectOne(['user.id = (SELECT "userId" FROM "sign_ins" WHERE "id" = :id)'], { id });
  }

  findByFamily(familyHash: string): Promise<SignIn | null> {
    return this.signIns.findOneBy({ familyHash, expiresAt: MoreThan(now()) });
  }

  async save(signIn: SignIn): Promise<void> {
    await this.signIns.upsert(signIn, ['id']);
  }

  async delete(id: string): Promise<void> {
    await this.signIns.delete({ id });
  }

  async deleteOthers(userId: number, keptId = ''): Promise<void> {
    await this.signIns.delete({ userId, id: Not(keptId) });
  }

  findFailure(source: string): Promise<SignInFailure | null> {
    return this.failures.findOneBy({ source, expiresAt: MoreThan(now()) });
  }

  async saveFailure(failure: SignInFailure): Promise<void> {
    await this.failures.upsert(failure, ['source']);
  }

  async deleteFailure(source: string): Promise<void> {
    await this.failures.delete({ source });
  }

  async deleteExpired(): Promise<void> {
    await this.signIns.delete({ expiresAt: LessThan(now()) });
    await this.failures.delete({ expiresAt: LessThan(now()) });
  }
}
