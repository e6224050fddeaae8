import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds, inIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Todo } from '../todo.entity.js';

const MEMBERS = [
  'id',
  'listId',
  'parentId',
  'assigneeId',
  'deletedAt',
  'nextId',
  'completed',
  'version',
  'closedBy',
  'copiedBySeries',
] as const;
/** What ties a todo to a series, without its text. */
export type SeriesLink = Pick<Todo, (typeof MEMBERS)[number]>;

/** Further than this, a run of trashed occurrences counts as the end. */
const LONGEST_CHAIN = 50;

@Injectable()
export class SeriesRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly transactions: Transactions,
  ) {}

  async findLinks(ids: number[]): Promise<SeriesLink[]> {
    return ids.length === 0 ? [] : this.todos.find({ select: [...MEMBERS], where: { id: inIds(ids) } });
  }

  /** This occurrence and, for as long as they are in the trash, those that followed it. */
  findChain(id: number): Promise<SeriesLink[]> {
    return this.transactions.inLockedLists(async () => {
      const chain = await this.findLinks([id]);
      for (let last = chain[0]; last?.deletedAt && last.nextId && chain.length < LONGEST_CHAIN;) {
        [last] = await this.findLinks([last.nextId]);
        if (last) chain.push(last);
      }
      return chain;
    });
  }

  async findLiveIds(ids: number[]): Promise<number[]> {
    return getIds((await this.findLinks(ids)).filter(({ deletedAt }) => !deletedAt));
  }
}
