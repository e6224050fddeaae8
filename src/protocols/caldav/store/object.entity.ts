import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../common/time/rfc3339.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { TodoSnapshot } from '../vtodo/snapshot.js';

/** A todo's CalDAV name, UID and iCalendar text. A todo that no client has written needs no row. */
@Entity('dav_objects')
@Index('dav_objects_by_name', ['name'])
@Index('dav_objects_by_uid', ['uid'])
@Index('dav_objects_by_awaited', ['awaitedParentUid'])
@Index('dav_objects_by_fingerprint', ['fingerprint'])
export class ObjectRow {
  @PrimaryColumn('integer')
  @ForeignKey(() => Todo, { name: 'dav_objects_todo', onDelete: 'CASCADE' })
  todoId!: number;

  /** The name and the UID are null while the todo has its `defaultIdentity`. */
  @Column('text', { nullable: true })
  name!: string | null;

  @Column('text', { nullable: true })
  uid!: string | null;

  /** The UID of a parent that the client named, but that is not in the list or cannot take this subtask. */
  @Column('text', { name: 'awaited', nullable: true })
  awaitedParentUid!: string | null;

  /** The todo's version when the text was stored. */
  @Column('integer', { default: 0 })
  version!: number;

  /** Whether the text was copied from an earlier occurrence. */
  @Column('boolean', { default: false })
  inherited!: boolean;

  /** The days that its series skips. */
  @Column('simple-json', { name: 'leftOut', default: '[]' })
  excludedDays!: Day[];

  /** The days of its series that a client's RECURRENCE-ID has made todos of their own, which it may send again. */
  @Column('simple-json', { name: 'done', default: '[]' })
  completedDays!: Day[];

  /** Its last few ETags, if nothing that a client could overwrite has changed between them. */
  @Column('simple-json', { name: 'alikeTags', default: '[]' })
  equivalentEtags!: string[];

  /** The todo's values when the text was stored. Where they differ now, the text is out of date. */
  @Column('simple-json', { nullable: true })
  baseline!: TodoSnapshot | null;

  /** SQLite reads through this to reach a later column, so those that a listing needs come before it. */
  @Column('text', { nullable: true })
  text!: string | null;

  /** The `ParsedObject.fingerprint` that the todo had when a client created or deleted it. */
  @Column('text', { nullable: true })
  fingerprint!: string | null;

  /** The version with which a client's DELETE left the todo. While it has that one, a PUT may be the rest of a move. */
  @Column('integer', { nullable: true })
  deletedVersion!: number | null;

  /** The text's RRULE, if the todo could not take it as its `recurrence`. */
  @Column('text', { nullable: true })
  clientRule!: string | null;
}
