import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository } from 'typeorm';
import { getIds, inIds } from '../common/database/ids.js';
import { Transactions } from '../common/database/transactions.js';
import type { Range } from '../common/http/paging.js';
import { lockList } from './access/lock-list.js';
import { List } from './list.entity.js';
import { Member } from './sharing/member.entity.js';

@Injectable()
export class ListsRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly transactions: Transactions,
  ) {}

  /** A list of which the user is a member. In a transaction, it stays as it is until that ends. */
  async findForUpdate(userId: number, listId: number): Promise<List | undefined> {
    if (!(await lockList(this.transactions, userId, listId))) return undefined;
    return (await this.selectWithRole({ userId, listId }))[0];
  }

  /** The same for all of their lists. */
  findAllForUpdate(userId: number): Promise<List[]> {
    return this.findAndLock(() => this.selectWithRole({ userId }), getIds);
  }

  findAndLock<T>(find: () => Promise<T>, getListIds: (found: T) => number[]): Promise<T> {
    return this.transactions.findAndLock(find, getListIds);
  }

  findPage(userId: number, { after, limit }: Range): Promise<List[]> {
    return this.selectWithRole({ userId, listId: MoreThan(after) }, limit);
  }

  findByIds(userId: number, ids: number[]): Promise<List[]> {
    return this.selectWithRole({ userId, listId: inIds(ids) });
  }

  async findIds(userId: number): Promise<number[]> {
    const query = this.members.createQueryBuilder('member').select('member.listId', 'id').where({ userId });
    return getIds(await query.getRawMany());
  }

  async countAmong(userId: number, ids: number[]): Promise<number> {
    const query = this.members.createQueryBuilder('member').where({ userId, listId: inIds(ids) });
    const row = await query.select('COUNT(*)', 'count').getRawOne<{ count: number }>();
    return row?.count ?? 0;
  }

  countOwned(ownerId: number): Promise<number> {
    return this.lists.countBy({ ownerId });
  }

  /** With its owner as its first member. */
  async insert(ownerId: number, draft: Partial<List>): Promise<List> {
    const list = await this.lists.save({ ...draft, ownerId });
    await this.members.insert({ listId: list.id, userId: ownerId, role: 'owner' });
    return { ...list, role: 'owner' };
  }

  async update(id: number, changes: Partial<List>): Promise<void> {
    await this.lists.save({ ...changes, id });
  }

  async delete(id: number): Promise<void> {
    await this.lists.delete(id);
  }

  private async selectWithRole(where: FindOptionsWhere<Member>, limit?: number): Promise<List[]> {
    const memberships = await this.members
      .createQueryBuilder('member')
      .innerJoinAndSelect('member.list', 'list')
      .where(where)
      .orderBy('member.listId')
      .limit(limit)
      .getMany();
    return memberships.map(({ list, role }) => ({ ...list, role }));
  }
}
