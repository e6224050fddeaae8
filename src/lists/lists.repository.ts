import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { List } from './list.entity.js';
import { Member } from './sharing/member.entity.js';

@Injectable()
export class ListsRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
  ) {}

  /** The lists of which a user is a member, or just one of them. */
  async visibleTo(userId: number, listId?: number): Promise<List[]> {
    const memberships = await this.members.find({
      where: { userId, ...(listId && { listId }) },
      relations: { list: true },
      order: { listId: 'ASC' },
    });
    return memberships.map(({ list, role }) => ({ ...list, role }));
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
}
