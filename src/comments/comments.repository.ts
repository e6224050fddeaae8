import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository } from 'typeorm';
import { insertMany } from '../common/database/bulk-insert.js';
import { getIds, inIds } from '../common/database/ids.js';
import { Transactions } from '../common/database/transactions.js';
import { MAX_PAGE, type Range } from '../common/http/paging.js';
import type { Sized } from '../common/http/sized.js';
import { visibleTo } from '../todos/querying/todo-conditions.js';
import type { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';

@Injectable()
export class CommentsRepository {
  constructor(
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
    private readonly transactions: Transactions,
  ) {}

  findSizesOnTodo(todoId: number, { after, limit }: Range): Promise<Sized[]> {
    return this.selectSizes({ todoId, id: MoreThan(after) }, limit);
  }

  findSizesOnTodos(todoIds: number[], limit: number): Promise<Sized[]> {
    return this.selectSizes({ todoId: inIds(todoIds) }, limit);
  }

  /** However many there are, a page at a time. */
  async *findAllSizesOnTodo(todoIds: number[]): AsyncGenerator<Sized[]> {
    for (let left = todoIds.toSorted((a, b) => a - b); left.length > 0;) {
      let page: Sized[] = await this.findSizesOnTodos(left, MAX_PAGE);
      yield page;
      if (page.length < MAX_PAGE) return;
      // The page may have ended among one todo's comments.
      const [last] = await this.findBodies(getIds(page.slice(-1)));
      if (!last) continue;
      while (page.length === MAX_PAGE) {
        yield (page = await this.findSizesOnTodo(last.todoId, {
          after: page.at(-1)?.id ?? 0,
          limit: MAX_PAGE,
        }));
      }
      left = left.filter((id) => id > last.todoId);
    }
  }

  /** Checks no access. */
  findBodies(ids: number[]): Promise<Pick<Comment, 'todoId' | 'body'>[]> {
    return this.comments.find({ select: { id: true, todoId: true, body: true }, where: { id: inIds(ids) } });
  }

  findSizes(ids: number[]): Promise<Sized[]> {
    return this.selectSizes({ id: inIds(ids) }, ids.length);
  }

  findByIds(actor: User, ids: number[]): Promise<Comment[]> {
    return this.comments.find({
      where: { id: inIds(ids), todo: visibleTo(actor) },
      relations: { author: true },
      order: { id: 'ASC' },
    });
  }

  /** The comment as it stands once its list is locked. It needs reading again only where writes run side by side. */
  async refresh(actor: User, comment: Comment): Promise<Comment | undefined> {
    return this.transactions.locks ? (await this.findByIds(actor, [comment.id]))[0] : comment;
  }

  insert(comment: Partial<Comment>): Promise<Comment> {
    return this.comments.save(comment);
  }

  /** Returns their ids. */
  insertAll(comments: Partial<Comment>[]): Promise<number[]> {
    return insertMany(this.comments, comments);
  }

  async update(id: number, changes: Partial<Comment>): Promise<void> {
    await this.comments.update(id, changes);
  }

  async delete(id: number): Promise<void> {
    await this.comments.delete(id);
  }

  private selectSizes(where: FindOptionsWhere<Comment>, limit: number): Promise<Sized[]> {
    return this.comments
      .createQueryBuilder('comment')
      .select('comment.id', 'id')
      .addSelect('octet_length(comment.body)', 'bytes')
      .where(where)
      .orderBy({ 'comment.todoId': 'ASC', 'comment.id': 'ASC' })
      .limit(limit)
      .getRawMany();
  }
}
