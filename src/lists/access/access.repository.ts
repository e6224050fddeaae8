import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import { Transactions } from '../../common/database/transactions.js';
import { List } from '../list.entity.js';
import { Member } from '../sharing/member.entity.js';
import { lockList } from './lock-list.js';
import type { ListRole } from './permissions.js';

/** What a write asks of a list. Every new todo needs one of these queries, so they are prepared. */
@Injectable()
export class AccessRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly prepared: PreparedSql,
    private readonly transactions: Transactions,
  ) {}

  /** In a transaction, the role and the list stay as they are until it ends. */
  async findRoleForUpdate(userId: number, listId: number): Promise<ListRole | undefined> {
    return (await lockList(this.transactions, userId, listId)) ? this.findRole(userId, listId) : undefined;
  }

  async findRole(userId: number, listId: number): Promise<ListRole | undefined> {
    const build = (): SelectQueryBuilder<Member> =>
      this.members
        .createQueryBuilder('member')
        .select('member.role', 'role')
        .where('member.userId = :userId AND member.listId = :listId');
    const [member] = await this.prepared.getRawMany<Member>(this.members, 'place: role', build, {
      userId,
      listId,
    });
    return member?.role;
  }

  /** Adding to an inbox needs no lock on it: only its owner can, and one user's writes run one at a time. */
  async findInboxId(ownerId: number): Promise<number | undefined> {
    const build = (): SelectQueryBuilder<List> =>
      this.lists
        .createQueryBuilder('list')
        .select('list.id', 'id')
        .where('list.ownerId = :ownerId AND list.inbox = TRUE');
    const [list] = await this.prepared.getRawMany<List>(this.lists, 'place: inbox', build, { ownerId });
    return list?.id;
  }
}
