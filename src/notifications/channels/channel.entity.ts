import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { FreeJson } from '../../common/mapping/free-json.js';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';
import { Health } from '../health/health.js';
import type { Target } from '../outbox/delivery.entity.js';

export const CHANNEL_TYPES = ['email', 'ntfy', 'push'] as const;
export type ChannelType = (typeof CHANNEL_TYPES)[number];

/** A place where a user receives notices. An e-mail channel always uses the account's address. */
@Entity('channels')
@Index('channels_by_user', ['userId'])
export class Channel {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  userId!: number;

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'userId', foreignKeyConstraintName: 'channels_user' })
  user!: User;

  @Column('text')
  @AutoMap(() => String)
  type!: ChannelType;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  url!: string | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  token!: string | null;

  @Column('simple-json', { nullable: true })
  @AutoMap(() => FreeJson)
  subscription!: object | null;

  @Column('boolean')
  @AutoMap(() => Boolean)
  confirmed!: boolean;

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

/** All mail goes to one server, and so shares a lane. */
export const MAIL_LANE = 'mail';

export function toChannelTarget({ id, type }: Channel): Target {
  return { kind: 'channel', targetId: id, lane: type === 'email' ? MAIL_LANE : `channel ${id}` };
}
