import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { Message } from './message.entity.js';

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed', 'cancelled'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];
export type TargetKind = 'webhook' | 'channel' | 'link';

/** One message's way to one target. */
@Entity('deliveries')
@Index('deliveries_by_next', ['nextAt', 'lane'])
@Index('deliveries_by_lane', ['lane', 'id'])
@Index('deliveries_by_message', ['messageId'])
export class Delivery {
  @PrimaryGeneratedColumn()
  id!: number;

  /** The same on every try, and in no other installation, so that a receiver can drop a repeat. */
  @Column('text')
  uid!: string;

  @Column('integer')
  messageId!: number;

  @ManyToOne(() => Message, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'messageId', foreignKeyConstraintName: 'deliveries_message' })
  message!: Message;

  @Column('text')
  kind!: TargetKind;

  /** Not a foreign key: if the target has gone, the delivery is cancelled when its time comes. */
  @Column('integer')
  targetId!: number;

  /** Those that share a receiver. Only so many of one lane are under way at a time. */
  @Column('text')
  lane!: string;

  @Column('text', { default: 'pending' })
  @AutoMap(() => String)
  status!: DeliveryStatus;

  @Column('integer', { default: 0 })
  @AutoMap(() => Number)
  tries!: number;

  /** When to try it, or when the lease of the try that is under way ends. Null once it is settled. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  nextAt!: Instant | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastError!: string | null;
}

export type Target = Pick<Delivery, 'kind' | 'targetId' | 'lane'>;
