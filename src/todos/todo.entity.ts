import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import { FreeJson } from '../common/mapping/free-json.js';
import type { Instant } from '../common/time/instant.js';
import { List } from '../lists/list.entity.js';
import type { Priority } from '../shared/priority.js';
import { AS_RANK } from './querying/priority.js';

export const REPEAT_FROM = ['due', 'completion'] as const;
export type RepeatFrom = (typeof REPEAT_FROM)[number];

/** A page in any sort is read straight from an index. The columns after `id` let it filter cheaply. */
const SortIndex = (key: string, ...filters: string[]): ClassDecorator =>
  Index(`todos_by_${key}`, ['listId', 'deletedAt', key, 'id', 'completed', ...filters]);

/** Defaults belong on the columns. An initialiser would be mapped into every update, and overwrite. */
@Entity('todos')
@SortIndex('order', 'dueAscending')
@SortIndex('dueAscending')
@SortIndex('dueDescending')
@SortIndex('priority')
@SortIndex('createdAt')
@SortIndex('updatedAt')
@Index('todos_by_id', ['listId', 'id', 'deletedAt'])
@Index('todos_by_parent', ['parentId'])
@Index('todos_by_next', ['nextId'])
export class Todo {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @ForeignKey(() => List, { name: 'todos_list', onDelete: 'CASCADE' })
  @AutoMap(() => Number)
  listId!: number;

  /** Always in the same list, and in the trash only if this one is. */
  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  parentId!: number | null;

  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  assigneeId!: number | null;

  @Column('text')
  @AutoMap(() => String)
  title!: string;

  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  completed!: boolean;

  @Column('double precision')
  @AutoMap(() => Number)
  order!: number;

  @Column('text', { default: '' })
  @AutoMap(() => String)
  notes!: string;

  @Column('integer', { default: 0, transformer: AS_RANK })
  @AutoMap(() => String)
  priority!: Priority;

  @Column('simple-json', { default: '[]' })
  @AutoMap(() => [String])
  labels!: string[];

  /** Whatever a client keeps on the todo. Tickbox gives it no meaning. */
  @Column('simple-json', { default: '{}' })
  @AutoMap(() => FreeJson)
  extra!: object;

  /** A day or an instant. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  due!: string | null;

  /** A day or an instant: not before then. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  start!: string | null;

  @Column('text')
  @AutoMap(() => String)
  timeZone!: string;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  recurrence!: string | null;

  @Column('text', { default: 'due' })
  @AutoMap(() => String)
  repeatFrom!: RepeatFrom;

  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  skipMissed!: boolean;

  /** The date that the series gave this occurrence, where `due` is now another. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  seriesDue!: string | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  seriesStart!: string | null;

  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  occurrence!: number | null;

  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  nextId!: number | null;

  @Column('integer', { default: 1 })
  @AutoMap(() => Number)
  version!: number;

  /** Not a foreign key: the todo may outlive the account. */
  @Column('integer')
  @AutoMap(() => Number)
  createdBy!: number;

  @Column('integer')
  @AutoMap(() => Number)
  updatedBy!: number;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;

  @Column('text')
  @AutoMap(() => String)
  updatedAt!: Instant;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  completedAt!: Instant | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  deletedAt!: Instant | null;

  /** It went to the trash because its parent did, so it is restored with its parent too. */
  @Column('boolean', { default: false, select: false })
  trashedWithParent?: boolean;

  /** The recurring todo whose completion also completed this subtask. Reopening that todo reopens it. */
  @Column('integer', { nullable: true, select: false })
  closedBy?: number | null;

  /** It is a subtask that a series copied, and not one that somebody added. */
  @Column('boolean', { default: false, select: false })
  copiedBySeries?: boolean;

  /** Names the record that it was imported from, so that a second import passes over it. */
  @Column('text', { nullable: true, select: false })
  importKey?: string | null;

  // For sorting and filtering: see derived-columns.ts.

  @Column('double precision', { select: false })
  dueAscending?: number;

  @Column('double precision', { select: false })
  dueDescending?: number;

  @Column('text', { select: false })
  labelKeys?: string;

  @Column('text', { select: false })
  searchText?: string;
}
