import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';
import { Health } from '../health/health.js';
import type { Target } from '../outbox/delivery.entity.js';

export const EVENT_TYPES = [
  'todo.created',
  'todo.updated',
  'todo.completed',
  'todo.deleted',
  'comment.created',
  'reminder.due',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

@Entity('webhooks')
@Index('webhooks_by_user', ['userId'])
export class Webhook {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  userId!: number;

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'userId', foreignKeyConstraintName: 'webhooks_user' })
  user!: User;

  @Column('text')
  @AutoMap(() => String)
  url!: string;

  @Column('simple-json')
  @AutoMap(() => [String])
  events!: EventType[];

  /** Not a foreign key. If deleting the list set this to null, the webhook would get the events of every list. */
  @Column('integer', { nullable: true })
  @AutoMap(() => Number)
  listId!: number | null;

  /** Stored unhashed, because signing needs it. */
  @Column('text')
  @AutoMap(() => String)
  secret!: string;

  @Column('boolean', { default: true })
  @AutoMap(() => Boolean)
  active!: boolean;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  disabledReason!: string | null;

  @Column(() => Health, { prefix: false })
  @AutoMap(() => Health)
  health!: Health;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;
}

export function toWebhookTarget({ id }: Webhook): Target {
  return { kind: 'webhook', targetId: id, lane: `webhook ${id}` };
}
