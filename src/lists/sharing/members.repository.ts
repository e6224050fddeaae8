import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Not, Raw, Repository } from 'typeorm';
import { Settings } from '../../common/config/settings.js';
import type { Range } from '../../common/http/paging.js';
import { selectEmailOwner } from '../../users/addresses/email-trust.js';
import type { ListRole } from '../access/permissions.js';
import { List } from '../list.entity.js';
import { Member } from './member.entity.js';

@Injectable()
export class MembersRepository {
  constructor(
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly settings: Settings,
  ) {}

  findInList(listId: number, { after, limit }: Range): Promise<Member[]> {
    return this.members
      .createQueryBuilder('member')
      .innerJoinAndSelect('member.user', 'user')
      .where({ listId, userId: MoreThan(after) })
      .orderBy('member.userId')
      .limit(limit)
      .getMany();
  }

  find(listId: number, userId: number): Promise<Member | null> {
    return this.members.findOne({ where: { listId, userId }, relations: { user: true } });
  }

  /** All members but the owner, in the order in which they joined. */
  findGuests(listId: number): Promise<Member[]> {
    return this.members.find({
      where: { listId, role: Not('owner') },
      relations: { user: true },
      order: { joinOrder: 'ASC', userId: 'ASC' },
    });
  }

  /** Counts the user's own lists that have another member. */
  async countListsSharedBy(ownerId: number): Promise<number> {
    const row = await this.members
      .createQueryBuilder('member')
      .innerJoin('member.list', 'list', 'list.ownerId = :ownerId', { ownerId })
      .where({ userId: Not(ownerId) })
      .select('COUNT(DISTINCT member.listId)', 'count')
      .getRawOne<{ count: number }>();
    return row?.count ?? 0;
  }

  hasAddress(listId: number, email: string): Promise<boolean> {
    const userId = Raw((column) => `${column} = ${selectEmailOwner(this.settings)}`, { email });
    return this.members.existsBy({ listId, userId });
  }

  /** The user's memberships of other people's lists, and other people's memberships of the user's. */
  async findSharedWith(userId: number): Promise<Member[]> {
    const joined = await this.members.findBy({ userId, role: Not('owner') });
    const guests = await this.members.findBy({ list: { ownerId: userId }, role: Not('owner') });
    return [...joined, ...guests];
  }

  async add(listId: number, userId: number, role: ListRole): Promise<void> {
    const last = await this.members.maximum('joinOrder', { listId });
    await this.members.insert({ listId, userId, role, joinOrder: (last ?? 0) + 1 });
  }

  async set(listId: number, userId: number, role: ListRole): Promise<void> {
    await this.members.update({ listId, userId }, { role });
  }

  async transferOwnership(listId: number, fromId: number, toId: number): Promise<void> {
    await this.set(listId, fromId, 'editor');
    await this.set(listId, toId, 'owner');
    await this.members.manager.update(List, listId, { ownerId: toId });
  }

  async delete(listId: number, userId: number): Promise<void> {
    await this.members.delete({ listId, userId });
  }
}
