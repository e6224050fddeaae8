import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../common/time/instant.js';
import { Todo } from '../todos/todo.entity.js';
import { User } from '../users/user.entity.js';

@Entity('comments')
@Index('comments_in_order', ['todoId', 'id'])
@Index('comments_by_author', ['authorId'])
export class Comment {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @AutoMap(() => Number)
  todoId!: number;

  @ManyToOne(() => Todo, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'todoId', foreignKeyConstraintName: 'comments_todo' })
  todo?: Todo;

  @Column('integer')
  authorId!: number;

  /** With no foreign key: a comment outlives its author's account. */
  @ManyToOne(() => User, { createForeignKeyConstraints: false })
  @JoinColumn({ name: 'authorId' })
  author?: User | null;

  @Column('text')
  @AutoMap(() => String)
  body!: string;

  @Column('integer', { default: 1 })
  @AutoMap(() => Number)
  version!: number;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;

  @Column('text')
  @AutoMap(() => String)
  updatedAt!: Instant;
}
