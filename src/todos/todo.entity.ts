import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../time/instant.js';
import { User } from '../users/user.entity.js';
import { AS_RANK, type Priority } from './priority.js';

/** Defaults belong on the columns. An initialiser would be mapped into every update, and overwrite. */
@Entity('todos')
@Index('todos_by_order', ['ownerId', 'deletedAt', 'order', 'id'])
export class Todo {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @ForeignKey(() => User, { name: 'todos_owner', onDelete: 'CASCADE' })
  ownerId!: number;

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

  @Column('integer', { default: 1 })
  @AutoMap(() => Number)
  version!: number;

  /** Not a foreign key: the todo may outlive the account. */
  @Column('integer', { default: 0 })
  @AutoMap(() => Number)
  createdBy!: number;

  @Column('integer', { default: 0 })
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
}
