import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, MoreThan, Not, Repository } from 'typeorm';
import { Comment } from '../comments/comment.entity.js';
import { inIds } from '../common/database/ids.js';
import { Todo } from '../todos/todo.entity.js';

export type ImportedTodo = Pick<Todo, 'id' | 'listId' | 'deletedAt' | 'importKey'>;

export type TodoPosition = Pick<Todo, 'id' | 'parentId' | 'order'>;

const KEYS_AT_ONCE = 5000;

/** Reads todos and their comments by the thousand. */
@Injectable()
export class TransferRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
  ) {}

  /** A list's imported todos, a page at a time. */
  readImportedTodos(listId: number): AsyncGenerator<ImportedTodo[]> {
    return this.readPages<ImportedTodo>({ listId, importKey: Not(IsNull()) }, [
      'id',
      'listId',
      'deletedAt',
      'importKey',
    ]);
  }

  /** Where a list's live todos stand, a page at a time. */
  readPositions(listId: number): AsyncGenerator<TodoPosition[]> {
    return this.readPages<TodoPosition>({ listId, deletedAt: IsNull() }, ['id', 'parentId', 'order']);
  }

  private async *readPages<Row extends { id: number }>(
    where: FindOptionsWhere<Todo>,
    columns: (keyof Row & string)[],
  ): AsyncGenerator<Row[]> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const query = this.todos
        .createQueryBuilder('todo')
        .select([])
        .where({ ...where, id: MoreThan(after) })
        .orderBy('todo.id')
        .limit(KEYS_AT_ONCE);
      for (const name of columns) query.addSelect(`todo.${name}`, name);
      const page: Row[] = await query.getRawMany();
      yield page;
      after = page[KEYS_AT_ONCE - 1]?.id;
    }
  }

  async withIds(ids: number[]): Promise<Todo[]> {
    const todos = await this.todos
      .createQueryBuilder('todo')
      .addSelect('todo.trashedWithParent')
      .where({ id: inIds(ids) })
      .orderBy('todo.id')
      .getMany();
    for (const todo of todos) todo.trashedWithParent ||= undefined;
    return todos;
  }

  findComments(ids: number[]): Promise<Comment[]> {
    return this.comments.find({ where: { id: inIds(ids) }, order: { id: 'ASC' } });
  }
}
