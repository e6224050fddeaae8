import { AutoMap } from '@automapper/classes';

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
export const WRITABLE = ['json', 'csv', 'todotxt', 'ics'] as const;
export type ReadableFormat = (typeof READABLE)[number];
export type WritableFormat = (typeof WRITABLE)[number];

export class ImportOptions {
  @AutoMap(() => String) format?: ReadableFormat;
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

export class ImportReport {
  @AutoMap(() => String) format!: ReadableFormat;
  @AutoMap(() => Number) created!: number;
  @AutoMap(() => Number) skipped!: number;
  @AutoMap(() => [Warning]) warnings!: Warning[];
}
