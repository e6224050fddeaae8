import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { type TodoExtension, TodoExtensions } from '../../todos/extensions/todo-extensions.js';
import { MAX_AFFECTED_ROWS, WriteBudget } from '../../todos/outline/write-budget.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { CommentCopiesRepository } from './comment-copies.repository.js';

const CHUNK = 100;

/** Gives the copy of a todo its comments, and keeps a next occurrence that has comments from being deleted. */
@Injectable()
export class CommentCopiesService implements TodoExtension, OnModuleInit {
  constructor(
    private readonly comments: CommentCopiesRepository,
    private readonly budget: WriteBudget,
    private readonly extensions: TodoExtensions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.extensions.register(this);
    this.events.on(TodosChanged, ({ trashCopies }) => trashCopies.size > 0 && this.copy(trashCopies));
  }

  async hasAdditions(todoIds: number[]): Promise<boolean> {
    return (await this.comments.findIdsOnTodos(todoIds, 1)).length > 0;
  }

  private async copy(copyIds: Map<number, number>): Promise<void> {
    const ids = await this.comments.findIdsOnTodos([...copyIds.keys()], MAX_AFFECTED_ROWS + 1);
    this.budget.spend(ids.length);
    for (let start = 0; start < ids.length; start += CHUNK) {
      const originals = await this.comments.findByIds(ids.slice(start, start + CHUNK));
      this.budget.spend(
        0,
        originals.reduce((sum, { body }) => sum + body.length, 0),
      );
      await this.comments.insertAll(
        originals.map(({ id, ...comment }) => ({ ...comment, todoId: copyIds.get(comment.todoId) })),
      );
    }
  }
}
