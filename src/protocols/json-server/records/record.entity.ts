import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import { Todo } from '../../../todos/todo.entity.js';
import { User } from '../../../users/user.entity.js';

/** A record of a plain collection, or the id and layout under which one user sees a todo. */
@Entity('records')
@Index('records_by_alias', ['userId', 'collection', 'alias'], { unique: true })
@Index('records_by_id', ['userId', 'collection', 'createdElsewhere', 'id'])
@Index('records_by_rank', ['userId', 'collection', 'rank'])
@Index('records_by_todo', ['todoId', 'userId'], { unique: true })
export class RecordRow {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('integer')
  @ForeignKey(() => User, { name: 'records_user', onDelete: 'CASCADE' })
  userId!: number;

  /** A Collection's `key`. */
  @Column('text')
  collection!: string;

  /** The record's `id`, as text. Set to null when the user can no longer see the todo and another record takes the id. */
  @Column('text', { nullable: true })
  alias!: string | null;

  @Column('boolean')
  aliasIsText!: boolean;

  /** The alias as a number, if it reads as one: for finding the highest. */
  @Column('double precision', { nullable: true })
  rank!: number | null;

  @Column('integer', { nullable: true })
  @ForeignKey(() => Todo, { name: 'records_todo', onDelete: 'CASCADE' })
  todoId!: number | null;

  /** As JSON: a plain record itself, or a todo's RecordLayout. */
  @Column('text', { nullable: true })
  content!: string | null;

  /** The todo was created outside /compat and never written through it, so `content` is null. */
  @Column('boolean', { name: 'adopted', default: false })
  createdElsewhere!: boolean;
}
