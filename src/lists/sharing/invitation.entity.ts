import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';
import type { GuestRole } from '../access/permissions.js';
import { List } from '../list.entity.js';

/** Its sender sees the address. Only the account that owned the address when it was sent, or confirms it later, can accept. */
@Entity('invitations')
@Index('invitations_by_user', ['userId', 'listId'], { unique: true })
@Index('invitations_by_list', ['listId', 'email'])
@Index('invitations_by_expiry', ['expiresAt'])
export class Invitation {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  /** Null if there was no such account, or is none any more. The sender must not be able to tell. */
  @Column('integer', { nullable: true })
  @ForeignKey(() => User, { name: 'invitations_user', onDelete: 'SET NULL' })
  userId!: number | null;

  @Column('integer')
  listId!: number;

  @Column('text')
  @AutoMap(() => String)
  role!: GuestRole;

  @Column('text')
  @AutoMap(() => String)
  email!: string;

  @Column('text')
  @AutoMap(() => String)
  expiresAt!: Instant;

  @ManyToOne(() => List, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'listId', foreignKeyConstraintName: 'invitations_list' })
  list!: List;
}

/** Whom to invite. */
export class Invitee {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) role!: GuestRole;
}
