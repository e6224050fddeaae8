import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { MIB } from '../../common/http/body.js';
import { Problem } from '../../common/http/problem.js';

/** How many subtasks and comments one transaction may copy, move or trash with the todos that it names. */
export const MAX_AFFECTED_ROWS = 5000;
/** In characters of copied text. */
const MAX_COPIED = 32 * MIB;

/** Limits the size of an all-or-nothing write, so that it cannot keep other users waiting. */
@Injectable()
export class WriteBudget {
  constructor(private readonly transactions: Transactions) {}

  spend(rows: number, characters = 0): void {
    const spent = this.transactions.local(WriteBudget, () => ({ rows: 0, characters: 0 }));
    spent.rows += rows;
    spent.characters += characters;
    if (spent.rows <= MAX_AFFECTED_ROWS && spent.characters <= MAX_COPIED) return;
    const limit =
      spent.rows > MAX_AFFECTED_ROWS
        ? `${MAX_AFFECTED_ROWS.toLocaleString('en')} subtasks or comments`
        : `${MAX_COPIED / MIB} MiB of text`;
    throw new Problem(
      413,
      'too_many_subtasks',
      `This would copy, move or trash more than ${limit} at once. Do it in smaller parts.`,
    );
  }
}
