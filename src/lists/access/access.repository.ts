import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import { withIdsWrittenIn } from '../../common/database/prepared/statement.js';
import { Transactions } from '../../common/database/transactions.js';
import { List } from '../list.entity.js';
import { Member } from '../sharing/member.entity.js';
import { type ListRole, listsAllowing } from './permissions.js';

/** What a write asks of a list. */
@Injectable()
export class AccessRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly prepared: PreparedSql,
    private readonly transactions: Transactions,
  ) {}

  /** In a transaction, keeps others from changing a member's list until it ends. False if they are known to be none. */
  async lock(userId: number, listId: number): Promise<boolean> {
    const sql = `SELECT "listId" FROM ${listsAllowing('read')} m WHERE "listId" = :listId`;
    const locked = await this.transactions.locks?.listsSelected(
      withIdsWrittenIn(sql, { actorId: userId, listId }),
    );
    return locked?.length !== 0;
  }

  async roleOf(userId: number, listId: number): Promise<ListRole | undefined> {
    const query = this.members
      .createQueryBuilder('member')
      .select('member.role', 'role')
      .where({ userId, listId });
    return (await query.getRawOne<Member>())?.role;
  }

  /** It needs no lock to be added to, since only its owner can, in their own turn. */
  async inboxId(ownerId: number): Promise<number | undefined> {
    const build = (): SelectQueryBuilder<List> =>
      this.lists
        .createQueryBuilder('list')
        .select('list.id', 'id')
        .where('list.ownerId = :ownerId AND list.inbox = :inbox');
    const [list] = await this.prepared.getRawMany<List>(this.lists, 'place: inbox', build, {
      ownerId,
      inbox: true,
    });
    return list?.id;
  }
}
