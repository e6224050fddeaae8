import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, LessThanOrEqual, MoreThan, Not, Repository } from 'typeorm';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import type { Range } from '../../common/http/paging.js';
import { type Instant, now } from '../../common/time/instant.js';
import { selectEmailOwner } from '../../users/addresses/email-trust.js';
import { Invitation, type Invitee } from './invitation.entity.js';

@Injectable()
export class InvitationsRepository {
  constructor(
    @InjectRepository(Invitation) private readonly invitations: Repository<Invitation>,
    private readonly transactions: Transactions,
    private readonly settings: Settings,
  ) {}

  findSentTo(userId: number, { after, limit }: Range): Promise<Invitation[]> {
    return this.invitations.find({
      where: { userId, id: MoreThan(after), expiresAt: MoreThan(now()) },
      relations: { list: { owner: true } },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  /** Its list is locked, so it cannot be withdrawn before the transaction ends. */
  async findForUpdate(userId: number, id: number): Promise<Invitation | undefined> {
    const find = (): Promise<Invitation[]> =>
      this.invitations.findBy({ userId, id, expiresAt: MoreThan(now()) });
    return (await this.transactions.inLockedLists(find))[0];
  }

  findPending(listId: number, { after, limit }: Range): Promise<Invitation[]> {
    return this.invitations.find({
      where: { listId, id: MoreThan(after), expiresAt: MoreThan(now()) },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  countSentBy(ownerId: number): Promise<number> {
    return this.invitations.countBy({ list: { ownerId }, expiresAt: MoreThan(now()) });
  }

  /** Replaces any to the same address. It runs the same statements whether or not that has an account. */
  async save(listId: number, { email, role }: Invitee, expiresAt: Instant): Promise<void> {
    const account = selectEmailOwner(this.settings);
    await this.invitations.delete({ listId, email });
    // An invitation to the account's former address is voided but kept. Deleting it would tell the sender that
    // both addresses are one account.
    await this.invitations
      .createQueryBuilder()
      .update()
      .set({ userId: null })
      .where(`"listId" = :listId AND "userId" = ${account}`, { listId, email })
      .execute();
    await this.invitations
      .createQueryBuilder()
      .insert()
      .values({ listId, email, role, expiresAt, userId: () => account })
      .setParameters({ email })
      .execute();
  }

  /** Gives the user the invitations that wait at their address, except to lists that they are in or invited to. */
  async assignWaiting(userId: number, email: string): Promise<void> {
    await this.invitations
      .createQueryBuilder()
      .update()
      .set({ userId })
      .where({ email, userId: IsNull() })
      .andWhere(`"listId" NOT IN (SELECT "listId" FROM "members" WHERE "userId" = :userId)`, { userId })
      .andWhere(`"listId" NOT IN (SELECT "listId" FROM "invitations" WHERE "userId" = :userId)`)
      .execute();
  }

  /** Withdraws the invitations to the user's own lists, and voids those that the user got at any other address. */
  async cancelForUser(userId: number, email: string): Promise<void> {
    await this.invitations
      .createQueryBuilder()
      .delete()
      .where(`"listId" IN (SELECT "id" FROM "lists" WHERE "ownerId" = :userId)`, { userId })
      .execute();
    await this.invitations.update({ userId, email: Not(email) }, { userId: null });
  }

  /** Returns whether the list had such an invitation. */
  async withdraw(listId: number, id: number): Promise<boolean> {
    const { affected } = await this.invitations.delete({ listId, id, expiresAt: MoreThan(now()) });
    return affected === 1;
  }

  async deleteExpired(): Promise<void> {
    await this.invitations.delete({ expiresAt: LessThanOrEqual(now()) });
  }

  async delete(id: number): Promise<void> {
    await this.invitations.delete(id);
  }
}
