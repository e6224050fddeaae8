import type { Bindings } from '../../common/database/prepared/statement.js';

/** The most todos that one query goes through. */
export const WINDOW_SIZE = 2500;

/** At most WINDOW_SIZE todos, as the FROM and WHERE of a query on the alias `todo`. */
export interface TodoWindow {
  sql: string;
  parameters: Bindings;
}
