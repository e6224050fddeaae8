import type { Type } from '@nestjs/common';
import { Accounts1797811200000 } from './accounts.js';
import { ListsAndTodos1797811200001 } from './lists-and-todos.js';
import type { Migration } from './migration.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS: Type<Migration>[] = [Accounts1797811200000, ListsAndTodos1797811200001];
