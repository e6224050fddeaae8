import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type ObjectLiteral, Repository, type SelectQueryBuilder } from 'typeorm';
import { Comment } from '../../comments/comment.entity.js';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import type { Bindings } from '../../common/database/prepared/statement.js';
import { now } from '../../common/time/instant.js';
import { Member } from '../../lists/sharing/member.entity.js';
import { Todo } from '../../todos/todo.entity.js';
import { LogEntry, type Subject } from './log-entry.entity.js';

type Query = SelectQueryBuilder<ObjectLiteral>;

/** Adds to the log. Every write does, so the SQL is prepared, and finds the readers in the same statement. */
@Injectable()
export class AnnouncementsRepository {
  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    private readonly prepared: PreparedSql,
  ) {}

  toUser(userId: number, type: LogEntry['type'], id: number): Promise<void> {
    return this.add(
      type,
      'to a user',
      { userId, id },
      (query) => oneSubject(oneUser(query)).fromDummy() as Query,
    );
  }

  toMembers(listId: number, type: Subject, id: number): Promise<void> {
    return this.add(type, 'to members', { listId, id }, (query) => oneSubject(members(query)));
  }

  todos(listId: number, ids: number[]): Promise<void> {
    if (ids.length === 1) return this.toMembers(listId, 'todo', ids[0] as number);
    return this.add('todo', 'several', { listId, ids }, (query) =>
      members(query).innerJoin(Todo, 'todo', 'todo.id IN (:...ids)').addSelect('todo.id', 'subjectId'),
    );
  }

  commentsOn(listId: number, ids: number[]): Promise<void> {
    return this.add('comment', 'on todos', { listId, ids }, (query) =>
      members(query)
        .innerJoin(Comment, 'comment', 'comment.todoId IN (:...ids)')
        .addSelect('comment.id', 'subjectId'),
    );
  }

  commentsBy(authorId: number): Promise<void> {
    return this.add('comment', 'by an author', { authorId }, (query) =>
      liveComments(query)
        .innerJoin(Member, 'member', 'member.listId = todo.listId')
        .addSelect('member.userId', 'userId')
        .where('comment.authorId = :authorId'),
    );
  }

  /** A list and everything in it, to one user. */
  async wholeList(userId: number, listId: number): Promise<void> {
    await this.toUser(userId, 'list', listId);
    await this.add('todo', 'in a list', { userId, listId }, (query) =>
      oneUser(query)
        .addSelect('todo.id', 'subjectId')
        .from(Todo, 'todo')
        .where('todo.listId = :listId AND todo.deletedAt IS NULL'),
    );
    await this.add('comment', 'in a list', { userId, listId }, (query) =>
      liveComments(oneUser(query)).where('todo.listId = :listId'),
    );
  }

  /** `pairs` selects a `userId` and a `subjectId`. */
  private add(
    type: LogEntry['type'],
    name: string,
    parameters: Bindings,
    pairs: (query: Query) => Query,
  ): Promise<void> {
    const build = (): Query => {
      const query = this.entries.manager.createQueryBuilder() as Query;
      return pairs(query.select(`'${type}'`, 'type').addSelect(':at', 'at'));
    };
    const values = { ...parameters, at: now() };
    return this.prepared.insertSelected(
      this.entries,
      `log: ${type} ${name}`,
      ['userId', 'subjectId', 'type', 'at'],
      build,
      values,
    );
  }
}

function oneUser(query: Query): Query {
  return query.addSelect('CAST(:userId AS integer)', 'userId');
}

function oneSubject(query: Query): Query {
  return query.addSelect('CAST(:id AS integer)', 'subjectId');
}

function members(query: Query): Query {
  return query.addSelect('member.userId', 'userId').from(Member, 'member').where('member.listId = :listId');
}

function liveComments(query: Query): Query {
  return query
    .addSelect('comment.id', 'subjectId')
    .from(Comment, 'comment')
    .innerJoin('comment.todo', 'todo', 'todo.deletedAt IS NULL');
}
