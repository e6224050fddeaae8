import { getChangeSource } from './change-source.js';

/** One row before and after a write. A new row has no `before`, and a deleted one no `after`. */
export interface RowChange<Row> {
  before?: Row;
  after?: Row;
}

/**
 * The one event of a write: who made it, by which way in, and what became of each row. Each entity has a subclass.
 * It is published inside the transaction: after rows are inserted or updated, and before they are deleted.
 */
export abstract class EntitiesChanged<Row extends { id: number }, Change = RowChange<Row>> {
  readonly source = getChangeSource();

  constructor(
    readonly actorId: number,
    readonly changes: (Change & RowChange<Row>)[],
  ) {}
}

/** The row as it is now, or as it last was. */
export function latestRow<Row>({ before, after }: RowChange<Row>): Row {
  return (after ?? before) as Row;
}

/** Whether the write gave an existing row's field another value. Objects and arrays are compared by identity. */
export function fieldChanged<Row extends object>(
  { before, after }: RowChange<Row>,
  field: keyof Row,
): boolean {
  return before !== undefined && after !== undefined && before[field] !== after[field];
}
