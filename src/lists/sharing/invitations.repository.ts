import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, LessThanOrEqual, MoreThan, Not, Raw, Repository } from 'typeorm';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import type { Range } from '../../common/http/paging.js';
import { now } from '../../common/time/instant.js';
import { selectEmailOwner } from '../../users/addresses/email-trust.js';
import { Invitation, type NewInvitation, NO_ADDRESS } from './invitation.entity.js';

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

  /** In a transaction, its list is locked, so that the token cannot be used twice. */
  async findByToken(tokenHash: string): Promise<Invitation | undefined> {
    return (await this.transactions.inLockedLists(() => this.findWithEnabledSender({ tokenHash })))[0];
  }

  /** Finds one that no account has received, unless its address is a disabled account's. */
  async findUnassigned(id: number): Promise<Invitation | undefined> {
    const email = Raw(
      (column) => `NOT EXISTS (SELECT 1 FROM "users" u WHERE u."email" = ${column} AND u."disabled")`,
    );
    return (await this.findWithEnabledSender({ id, userId: IsNull(), email }))[0];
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
  async save(invitation: NewInvitation): Promise<number> {
    const { listId, email } = invitation;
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
    const { identifiers } = await this.invitations
      .createQueryBuilder()
      .insert()
      .values({ ...invitation, userId: () => account })
      .setParameters({ email })
      .execute();
    return identifiers[0]?.id as number;
  }

  async insertLink(link: NewInvitation): Promise<number> {
    return (await this.invitations.save({ ...link })).id;
  }

  async setToken(id: number, tokenHash: string): Promise<void> {
    await this.invitations.update(id, { tokenHash });
  }

  /** Deletes the list's links that were made to be passed on by hand. */
  async deleteLinks(listId: number): Promise<void> {
    await this.invitations.delete({ listId, email: NO_ADDRESS });
  }

  async deleteSentTo(userId: number, listId: number): Promise<void> {
    await this.invitations.delete({ userId, listId });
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

  private findWithEnabledSender(where: FindOptionsWhere<Invitation>): Promise<Invitation[]> {
    return this.invitations.find({
      where: { ...where, expiresAt: MoreThan(now()), sender: { disabled: false } },
      relations: { list: true, sender: true },
    });
  }
}
