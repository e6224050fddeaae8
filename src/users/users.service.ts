import { Injectable } from '@nestjs/common';
import { Transactions } from '../database/transactions.js';
import { NotFound } from '../http/problem.js';
import { now } from '../time/instant.js';
import { serverTimeZone } from '../time/zone.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

@Injectable()
export class UsersService {
  constructor(
    private readonly users: UsersRepository,
    private readonly transactions: Transactions,
  ) {}

  /** Made when first needed, so that a hosted server has no such account. */
  async localUser(): Promise<User> {
    return (
      (await this.users.findLocal()) ??
      this.transactions.run(
        async () =>
          (await this.users.findLocal()) ??
          this.users.insert({
            local: true,
            name: 'Local user',
            timeZone: serverTimeZone(),
            createdAt: now(),
          }),
      )
    );
  }

  update(actor: User, changes: Partial<User>): Promise<User> {
    return this.transactions.run(async () => {
      const user = await this.users.find(actor.id);
      if (!user) throw new NotFound('user');
      const updated = { ...user, ...changes };
      await this.users.update(user, updated);
      return updated;
    });
  }
}
