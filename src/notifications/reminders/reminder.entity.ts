import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { Todo } from '../../todos/todo.entity.js';
import { User } from '../../users/user.entity.js';

@Entity('reminders')
@Index('reminders_by_todo', ['todoId', 'userId'])
@Index('reminders_by_user', ['userId', 'id'])
@Index('reminders_by_time', ['fireAt'])
export class Reminder {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  userId!: number;

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'userId', foreignKeyConstraintName: 'reminders_user' })
  user!: User;

  @Column('integer')
  @AutoMap(() => Number)
  todoId!: number;

  @ManyToOne(() => Todo, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'todoId', foreignKeyConstraintName: 'reminders_todo' })
  todo!: Todo;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  at!: Instant | null;

  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  minutesBefore!: number | null;

  /** When to send it. Null after it has been sent, and for a relative reminder while its todo has no due date. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  fireAt!: Instant | null;

  /** True if it was copied from the previous occurrence of a series. */
  @Column('boolean', { default: false })
  inherited!: boolean;
}
