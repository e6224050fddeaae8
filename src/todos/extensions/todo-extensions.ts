import { Injectable } from '@nestjs/common';
import type { Todo } from '../todo.entity.js';

/** Search words that have not been found yet, by todo id. */
export type MissingWords = Map<number, string[]>;

/** What sets a next occurrence apart from the todo that it is a copy of. */
export type NextValues = { due: string } & Partial<Pick<Todo, 'recurrence' | 'seriesStart' | 'occurrence'>>;

/** What the todos need to know from a later feature that keeps data of its own about them. */
export interface TodoExtension {
  /** Whether someone has added something to any of these todos, such as a comment, that deleting them would lose. */
  hasAdditions?(todoIds: number[]): Promise<boolean>;
  /** Days on which this todo's series has no occurrence. */
  findExcludedDays?(todoId: number): Promise<string[]>;
  /** For a todo that has no `recurrence` and is being completed: its next occurrence, if it repeats all the same. */
  findNextOccurrence?(todo: Todo): Promise<NextValues | undefined>;
  /** Looks for the words in each todo's comments, and returns those that are still missing. */
  searchComments?(missing: MissingWords): Promise<MissingWords>;
}

/** A feature registers its extension here in `onModuleInit`. Each method asks all that implement it. */
@Injectable()
export class TodoExtensions implements Required<TodoExtension> {
  private readonly extensions: TodoExtension[] = [];

  register(extension: TodoExtension): void {
    this.extensions.push(extension);
  }

  async hasAdditions(todoIds: number[]): Promise<boolean> {
    for (const extension of this.extensions) if (await extension.hasAdditions?.(todoIds)) return true;
    return false;
  }

  async findExcludedDays(todoId: number): Promise<string[]> {
    const days: string[][] = [];
    for (const extension of this.extensions) days.push((await extension.findExcludedDays?.(todoId)) ?? []);
    return days.flat();
  }

  async findNextOccurrence(todo: Todo): Promise<NextValues | undefined> {
    for (const extension of this.extensions) {
      const next = await extension.findNextOccurrence?.(todo);
      if (next) return next;
    }
    return undefined;
  }

  async searchComments(missing: MissingWords): Promise<MissingWords> {
    for (const extension of this.extensions) missing = (await extension.searchComments?.(missing)) ?? missing;
    return missing;
  }
}
