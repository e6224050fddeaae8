import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, LessThan, MoreThan, Not, Repository } from 'typeorm';
import { type Instant, now } from '../../common/time/instant.js';
import type { SignInCursor } from './sign-in-pages.js';
import { SignIn } from './sign-in.entity.js';

@Injectable()
export class SignInsRepository {
  constructor(@InjectRepository(SignIn) private readonly signIns: Repository<SignIn>) {}

  findByFamily(familyHash: string): Promise<SignIn | null> {
    return this.signIns.findOneBy({ familyHash, expiresAt: MoreThan(now()) });
  }

  findPage(userId: number, { createdAt, id }: SignInCursor, limit: number): Promise<SignIn[]> {
    return this.signIns
      .createQueryBuilder('signIn')
      .where({ userId, expiresAt: MoreThan(now()) })
      .andWhere('(signIn.createdAt, signIn.id) > (:createdAt, :id)', { createdAt, id })
      .orderBy({ 'signIn.createdAt': 'ASC', 'signIn.id': 'ASC' })
      .limit(limit)
      .getMany();
  }

  isActive(userId: number, id: string): Promise<boolean> {
    return this.signIns.existsBy({ userId, id, expiresAt: MoreThan(now()) });
  }

  async insert(signIn: SignIn): Promise<void> {
    await this.signIns.insert(signIn);
  }

  async update(id: string, changes: Partial<SignIn>): Promise<void> {
    await this.signIns.update({ id }, changes);
  }

  /** Updates them all in one statement. A later time, which another process may have stored, is kept. */
  async markUsed(uses: [id: string, at: Instant][]): Promise<void> {
    const query = this.signIns.createQueryBuilder().update();
    const cases = uses.map(([id, at], n) => {
      query.setParameters({ [`id${n}`]: id, [`at${n}`]: at });
      return `WHEN "id" = :id${n} AND "lastUsedAt" < :at${n} THEN :at${n}`;
    });
    await query
      .set({ lastUsedAt: () => `CASE ${cases.join(' ')} ELSE "lastUsedAt" END` })
      .where({ id: In(uses.map(([id]) => id)) })
      .execute();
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
