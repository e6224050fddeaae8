import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../common/database/prepared-table.js';
import type { ListRole } from './access/permissions.js';
import { List } from './list.entity.js';
import { Member } from './sharing/member.entity.js';

@Injectable()
export class ListsRepository {
  private readonly table: PreparedTable<List>;

  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
  ) {
    this.table = new PreparedTable(lists, 'list');
  }

  /** The lists of which a user is a member, or just one of them. */
  async visibleTo(userId: number, listId?: number): Promise<List[]> {
    const memberships = await this.members.find({
      where: { userId, ...(listId && { listId }) },
      relations: { list: true },
      order: { listId: 'ASC' },
    });
    return memberships.map(({ list, role }) => ({ ...list, role }));
  }

  async roleOf(userId: number, listId: number): Promise<ListRole | undefined> {
    const sql = 'SELECT "role" FROM "members" WHERE "userId" = :userId AND "listId" = :listId';
    return (await this.table.statements.values<ListRole>(sql, { userId, listId }))[0];
  }

  async inboxId(ownerId: number): Promise<number | undefined> {
    const sql = 'SELECT "id" FROM "lists" WHERE "ownerId" = :ownerId AND "inbox" = :inbox';
    return (await this.table.statements.values(sql, { ownerId, inbox: true }))[0];
  }

  insert(list: Partial<List>): Promise<List> {
    return this.table.insert(list);
  }

  update(before: List, after: List): Promise<void> {
    return this.table.update(before, after);
  }

  async delete(id: number): Promise<void> {
    await this.lists.delete(id);
  }

  membersOf(listId: number): Promise<Member[]> {
    return this.members.find({ where: { listId }, relations: { user: true }, order: { userId: 'ASC' } });
  }

  async setMember(listId: number, userId: number, role: ListRole): Promise<void> {
    await this.members.upsert({ listId, userId, role }, ['userId', 'listId']);
  }

  async deleteMember(listId: number, userId: number): Promise<void> {
    await this.members.delete({ listId, userId });
  }
}
