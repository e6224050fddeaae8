import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import type { Range } from '../../common/http/paging.js';
import type { ListRole } from '../access/permissions.js';
import { List } from '../list.entity.js';
import { Member } from './member.entity.js';

@Injectable()
export class MembersRepository {
  constructor(@InjectRepository(Member) private readonly members: Repository<Member>) {}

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

  hasAddress(listId: number, email: string): Promise<boolean> {
    return this.members.existsBy({ listId, user: { email } });
  }

  async set(listId: number, userId: number, role: ListRole): Promise<void> {
    await this.members.upsert({ listId, userId, role }, ['userId', 'listId']);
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
