import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../common/time/rfc3339.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { TodoSnapshot } from '../vtodo/snapshot.js';

/** What clients have said about a todo. One that none has written needs no row. */
@Entity('dav_objects')
@Index('dav_objects_by_name', ['name'])
@Index('dav_objects_by_uid', ['uid'])
@Index('dav_objects_by_awaited', ['awaitedParentUid'])
export class ObjectRow {
  @PrimaryColumn('integer')
  @ForeignKey(() => Todo, { name: 'dav_objects_todo', onDelete: 'CASCADE' })
  todoId!: number;

  /** Null for the one that identity.ts gives it. So is `uid`. */
  @Column('text', { nullable: true })
  name!: string | null;

  @Column('text', { nullable: true })
  uid!: string | null;

  /** The UID of a parent that it is not below: one that is not in its list, or cannot take it. */
  @Column('text', { name: 'awaited', nullable: true })
  awaitedParentUid!: string | null;

  /** The todo's version when the text was stored. */
  @Column('integer', { default: 0 })
  version!: number;

  /** The text is that of an earlier occurrence. */
  @Column('boolean', { default: false })
  inherited!: boolean;

  /** The days that its series leaves out. */
  @Column('simple-json', { name: 'leftOut', default: '[]' })
  excludedDays!: Day[];

  /** The days of its series that a client has completed by a RECURRENCE-ID, which it may send again. */
  @Column('simple-json', { name: 'done', default: '[]' })
  completedDays!: Day[];

  /** Its last few ETags, where nothing changed between them that a client could overwrite. */
  @Column('simple-json', { name: 'alikeTags', default: '[]' })
  equivalentEtags!: string[];

  /** The values that the text stands for. Where the todo now has others, the text is out of date. */
  @Column('simple-json', { nullable: true })
  baseline!: TodoSnapshot | null;

  /** Last, so that SQLite need not read through it to the others. */
  @Column('text', { nullable: true })
  text!: string | null;
}
