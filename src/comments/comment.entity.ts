import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../common/time/instant.js';
import { Todo } from '../todos/todo.entity.js';
import type { User } from '../users/user.entity.js';

@Entity('comments')
@Index('comments_by_todo', ['todoId'])
@Index('comments_by_author', ['authorId'])
export class Comment {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @ForeignKey(() => Todo, { name: 'comments_todo', onDelete: 'CASCADE' })
  @AutoMap(() => Number)
  todoId!: number;

  /** Not a foreign key: a comment outlives its author's account. */
  @Column('integer')
  authorId!: number;

  author?: Pick<User, 'name'>;

  @Column('text')
  @AutoMap(() => String)
  body!: string;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;

  @Column('text')
  @AutoMap(() => String)
  updatedAt!: Instant;
}
