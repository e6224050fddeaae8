import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import { List } from '../list.entity.js';
import { Member } from '../sharing/member.entity.js';
import type { ListRole } from './permissions.js';

/** What every new todo asks of its list, and so is prepared. */
@Injectable()
export class AccessRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly prepared: PreparedSql,
  ) {}

  async roleOf(userId: number, listId: number): Promise<ListRole | undefined> {
    const build = (): SelectQueryBuilder<Member> =>
      this.members
        .createQueryBuilder('member')
        .select('member.role', 'role')
        .where('member.userId = :userId AND member.listId = :listId');
    const [member] = await this.prepared.getRawMany<Member>(this.members, 'list: role', build, {
      userId,
      listId,
    });
    return member?.role;
  }

  async inboxId(ownerId: number): Promise<number | undefined> {
    const build = (): SelectQueryBuilder<List> =>
      this.lists
        .createQueryBuilder('list')
        .select('list.id', 'id')
        .where('list.ownerId = :ownerId AND list.inbox = TRUE');
    const [inbox] = await this.prepared.getRawMany<List>(this.lists, 'list: inbox', build, { ownerId });
    return inbox?.id;
  }
}
