import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Transactions } from '../../common/database/transactions.js';
import { List } from '../list.entity.js';
import { Member } from '../sharing/member.entity.js';
import { lockList } from './lock-list.js';
import type { ListRole } from './permissions.js';

/** What a write asks of a list. */
@Injectable()
export class AccessRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly transactions: Transactions,
  ) {}

  /** In a transaction, the role and the list stay as they are until it ends. */
  async findRoleForUpdate(userId: number, listId: number): Promise<ListRole | undefined> {
    return (await lockList(this.transactions, userId, listId)) ? this.findRole(userId, listId) : undefined;
  }

  async findRole(userId: number, listId: number): Promise<ListRole | undefined> {
    const query = this.members
      .createQueryBuilder('member')
      .select('member.role', 'role')
      .where({ userId, listId });
    return (await query.getRawOne<Member>())?.role;
  }

  /** Adding to an inbox needs no lock on it: only its owner can, and one user's writes run one at a time. */
  async findInboxId(ownerId: number): Promise<number | undefined> {
    const [list] = await this.lists.find({ select: { id: true }, where: { ownerId, inbox: true } });
    return list?.id;
  }
}
