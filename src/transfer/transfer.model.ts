import { AutoMap } from '@automapper/classes';
import { Todo } from '../todos/todo.entity.js';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const READABLE = [
  'json',
  'csv',
  'todoist',
  'todotxt',
  'ics',
  'taskwarrior',
  'ticktick',
  'outlook',
  'asana',
  'notion',
  'google',
  'trello',
  'mstodo',
  'vikunja',
  'markdown',
  'json-server',
  'xlsx',
] as const;
export const WRITABLE = ['json', 'csv', 'todotxt', 'ics', 'markdown'] as const;
export type ReadableFormat = (typeof READABLE)[number];
export type WritableFormat = (typeof WRITABLE)[number];

export const IMPORT_MODES = ['add', 'update'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

/** What `mode=update` reads. */
export const UPDATING: ReadableFormat[] = ['csv', 'json', 'xlsx'];

export const SAMPLE_SIZE = 20;

export class ImportOptions {
  @AutoMap(() => String) mode?: ImportMode;
  @AutoMap(() => String) format?: ReadableFormat;
  @AutoMap(() => String) encoding?: string;
  @AutoMap(() => Number) listId?: number;
  @AutoMap(() => Boolean) dryRun?: boolean;
  @AutoMap(() => String) dateOrder?: DateOrder;
}

export class ExportOptions {
  @AutoMap(() => String) format?: WritableFormat;
}

export class Warning {
  @AutoMap(() => Number) line!: number;
  @AutoMap(() => String) message!: string;
}

/** Its list and its parent may have no id yet, so they go by name. */
export class SampleTodo extends Todo {
  @AutoMap(() => String) list!: string;
  @AutoMap(() => String) parent!: string | null;
}

export class ImportReport {
  @AutoMap(() => String) format!: ReadableFormat;
  @AutoMap(() => Number) created!: number;
  @AutoMap(() => Number) updated?: number;
  @AutoMap(() => Number) skipped!: number;
  @AutoMap(() => [Warning]) warnings!: Warning[];
  @AutoMap(() => [SampleTodo]) sample?: SampleTodo[];
}
