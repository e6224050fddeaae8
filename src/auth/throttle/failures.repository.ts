import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Repository } from 'typeorm';
import { now } from '../../common/time/instant.js';
import { SignInFailure } from './sign-in-failure.entity.js';

@Injectable()
export class FailuresRepository {
  constructor(@InjectRepository(SignInFailure) private readonly failures: Repository<SignInFailure>) {}

  find(source: string): Promise<SignInFailure | null> {
    return this.failures.findOneBy({ source, expiresAt: MoreThan(now()) });
  }

  async save(failure: SignInFailure): Promise<void> {
    await this.failures.upsert(failure, ['source']);
  }

  async delete(source: string): Promise<void> {
    await this.failures.delete({ source });
  }

  async deleteExpired(): Promise<void> {
    await this.failures.delete({ expiresAt: LessThan(now()) });
  }
}
