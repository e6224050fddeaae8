import type { Priority } from '../../../shared/priority.js';
import type { Status, ValueParser } from './cell-values.js';
import type { ColumnNames } from './columns.js';
import type { TableRow } from './table-row.js';

/** An app's table: its columns, and what their values mean where that is not the usual. */
export interface Layout<Own extends string = never> {
  columns: ColumnNames<Own>;
  /** Those of its own columns that hold dates. */
  dated?: Own[];
  titleIsFirst?: boolean;
  /** The columns of the app's own bookkeeping. */
  ignoredColumns?: string;
  /** What the app writes for no date, or in another column that says nothing. */
  unset?: RegExp;
  /** Matches each label in their cell. */
  label?: RegExp;
  priority?: ValueParser<Priority>;
  /** Takes the app's own markup off a cell of labels, or one that is kept in the notes. */
  plainText?(cell: string): string;
  /** False for a row that is something else, which it then deals with. */
  isTodo?(row: TableRow<Own>): boolean;
  status?(row: TableRow<Own>): Status | undefined;
  schedule?(row: TableRow<Own>): { start?: string; due?: string };
  /** Whatever else a row needs, once its record has been added. */
  finish?(row: TableRow<Own>): void;
}
