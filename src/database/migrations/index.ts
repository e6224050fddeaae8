import type { Type } from '@nestjs/common';
import { Accounts1797811200001 } from './accounts.js';
import type { Migration } from './migration.js';
import { UsersAndTodos1797811200000 } from './users-and-todos.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS: Type<Migration>[] = [UsersAndTodos1797811200000, Accounts1797811200001];
