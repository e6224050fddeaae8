import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { Message } from './message.entity.js';

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed', 'cancelled'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];
export type TargetKind = 'webhook' | 'channel' | 'link' | 'invitation' | 'old-address';

/** The sending of one message to one webhook, channel or address, with the state of its tries. */
@Entity('deliveries')
@Index('deliveries_by_status', ['status', 'lane', 'nextAt'])
@Index('deliveries_by_lane', ['lane', 'id'])
@Index('deliveries_by_message', ['messageId'])
export class Delivery {
  @PrimaryGeneratedColumn()
  id!: number;

  /** Stays the same on every try and is unique across installations, so a receiver can ignore a duplicate. */
  @Column('text')
  uid!: string;

  @Column('integer')
  messageId!: number;

  @ManyToOne(() => Message, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'messageId', foreignKeyConstraintName: 'deliveries_message' })
  message!: Message;

  @Column('text')
  kind!: TargetKind;

  /** Not a foreign key. If the target has been deleted, the delivery is cancelled at its next try. */
  @Column('integer')
  targetId!: number;

  /** Deliveries to the same receiver share a lane. A process sends only a few of one lane at a time. */
  @Column('text')
  lane!: string;

  @Column('text', { default: 'pending' })
  @AutoMap(() => String)
  status!: DeliveryStatus;

  @Column('integer', { default: 0 })
  @AutoMap(() => Number)
  tries!: number;

  /** The time of the next try. During a try, the end of its lease. Null when no more tries will be made. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  nextAt!: Instant | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastError!: string | null;
}

export type Target = Pick<Delivery, 'kind' | 'targetId' | 'lane'>;
