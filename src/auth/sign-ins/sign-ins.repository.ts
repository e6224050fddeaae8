import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Not, Repository } from 'typeorm';
import { now } from '../../common/time/instant.js';
import { SignIn } from './sign-in.entity.js';

@Injectable()
export class SignInsRepository {
  constructor(@InjectRepository(SignIn) private readonly signIns: Repository<SignIn>) {}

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

  async deleteExpired(): Promise<void> {
    await this.signIns.delete({ expiresAt: LessThan(now()) });
  }
}
