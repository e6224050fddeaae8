import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { SECOND } from '../../common/time/instant.js';
import type { Todo } from '../todo.entity.js';

/** In characters of the todos' text, with an allowance for the rest of each. */
const MAX_SIZE = 8_000_000;
const PER_TODO = 1500;

/** Changes with every change to a todo. The time tells apart two that a restored backup has given the same version. */
export const STAMP = `todo."id" || ' ' || todo."version" || ' ' || todo."updatedAt"`;
const stampOf = ({ id, version, updatedAt }: Todo): string => `${id} ${version} ${updatedAt}`;

export interface PageSource {
  /** The STAMP of each todo on the page as it is now, by id and parted by commas. */
  stamps(): Promise<string>;
  todos(): Promise<Todo[]>;
}

/**
 * Spares reading a page's rows again while none of them has changed. The database is asked each time, through the
 * access rule. A todo that is unchanged stays the same frozen object, so that what was made of it can be kept too.
 */
@Injectable()
export class RecentPages {
  private readonly asked = new LRUCache<string, true>({ max: 1000 });
  private readonly pages = new LRUCache<string, { stamps: string; todos: Todo[] }>({
    maxSize: MAX_SIZE,
    // So that a row which someone has edited by hand, leaving its version alone, soon shows too.
    ttl: 5 * SECOND,
    noUpdateTTL: true,
    sizeCalculation: ({ todos }, key) =>
      todos.reduce((size, todo) => size + sizeOf(todo), PER_TODO + key.length),
  });

  async get(key: string, source: PageSource): Promise<Todo[]> {
    // Keeping a page costs a third as much as reading it, and most are never asked for again.
    if (!this.asked.get(key)) {
      this.asked.set(key, true);
      return source.todos();
    }
    const known = this.pages.get(key);
    if (known && known.stamps === (await source.stamps())) return known.todos;
    const earlier = new Map(known?.todos.map((todo) => [stampOf(todo), todo]));
    const todos = (await source.todos()).map((todo) => earlier.get(stampOf(todo)) ?? Object.freeze(todo));
    const stamps = todos.toSorted((a, b) => a.id - b.id).map(stampOf);
    this.pages.set(key, { stamps: stamps.join(), todos });
    return todos;
  }
}

/** Twice, for its JSON. A value that is too long for a page's query is null. */
function sizeOf({ title, notes, labels, extra }: Todo): number {
  return PER_TODO + 2 * JSON.stringify([title, notes, labels, extra]).length;
}
