import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Comment } from '../../comments/comment.entity.js';
import { idsOf } from '../../common/database/ids.js';
import { queryRows } from '../../common/database/prepared/statement.js';
import type { Range } from '../../common/http/paging.js';
import { listsAllowing } from '../../lists/access/permissions.js';
import { List } from '../../lists/list.entity.js';
import { scopeOf } from '../../todos/querying/todo-conditions.js';
import { WalkRepository, type Window } from '../../todos/querying/walk.repository.js';
import type { User } from '../../users/user.entity.js';
import type { Subject } from '../log/log-entry.entity.js';

/** A row's place in the walk. Comments come todo by todo, since only that order can pass over other users'. */
export interface Place {
  after: number;
  todoId?: number;
}

/** The ids of all that a user can see, for their first walk through the feed. */
@Injectable()
export class SnapshotRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
    private readonly walk: WalkRepository,
  ) {}

  async placesAfter(actor: User, subject: Subject, from: Place, limit: number): Promise<Place[]> {
    if (subject === 'comment') return this.commentsAfter(actor, from, limit);
    const range = { after: from.after, limit };
    const ids = await (subject === 'list'
      ? this.listsAfter(actor, range)
      : this.walk.idsAfter(scopeOf(actor, {}), range));
    return ids.map((after) => ({ after }));
  }

  private async listsAfter(actor: User, { after, limit }: Range): Promise<number[]> {
    const sql = `SELECT "listId" AS "id" FROM ${listsAllowing('read')} m WHERE "listId" > :after ORDER BY 1 LIMIT :limit`;
    return idsOf(await queryRows(this.lists, sql, { actorId: actor.id, after, limit }));
  }

  /** A cursor of an earlier release names no todo. Its reader is sent the comments from their start. */
  private async commentsAfter(actor: User, { todoId = 0, after }: Place, limit: number): Promise<Place[]> {
    const scope = scopeOf(actor, {});
    const current = `"todos" todo WHERE todo."id" = :todoId AND ${scope.sql}`;
    const places = await this.commentsIn(
      { sql: current, parameters: { ...scope.parameters, todoId } },
      after,
      limit,
    );
    if (places.length === limit) return places;
    for await (const window of this.walk.windows(scope, todoId)) {
      places.push(...(await this.commentsIn(window, 0, limit - places.length)));
      if (places.length === limit) break;
    }
    return places;
  }

  private commentsIn(todos: Window, beyond: number, limit: number): Promise<Place[]> {
    const where = `"todoId" IN (SELECT todo."id" FROM ${todos.sql}) AND "id" > :beyond`;
    const sql = `SELECT "id" AS "after", "todoId" FROM "comments" WHERE ${where} ORDER BY "todoId", "id" LIMIT :limit`;
    return queryRows(this.comments, sql, { ...todos.parameters, beyond, limit });
  }
}
