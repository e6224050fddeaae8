import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';
import type { GuestRole } from '../access/permissions.js';
import { List } from '../list.entity.js';

/** The `email` of a link that is passed on by hand. It is not null, because clients expect text there. */
export const NO_ADDRESS = '';

/**
 * Its sender sees the address. It can be accepted by the account that owned the address when it was sent, by
 * one that confirms the address later, or by whoever holds its link.
 */
@Entity('invitations')
@Index('invitations_by_user', ['userId', 'listId'], { unique: true })
@Index('invitations_by_list', ['listId', 'email'])
@Index('invitations_by_expiry', ['expiresAt'])
@Index('invitations_by_token', ['tokenHash'], { unique: true })
@Index('invitations_by_sender', ['senderId'])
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

  /** The hash of the token in its link. Null until a link has been made. */
  @Column('text', { nullable: true })
  tokenHash!: string | null;

  /** Null once that account is deleted, and for an invitation from an earlier release. */
  @Column('integer', { nullable: true })
  senderId!: number | null;

  @Column('boolean', { default: false })
  byApiKey!: boolean;

  @ManyToOne(() => User, { onDelete: 'SET NULL' })
  @JoinColumn({ name: 'senderId', foreignKeyConstraintName: 'invitations_sender' })
  sender!: User;

  @ManyToOne(() => List, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'listId', foreignKeyConstraintName: 'invitations_list' })
  list!: List;
}

/** Whom to invite. */
export class Invitee {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) role!: GuestRole;
}

export type NewInvitation = Pick<Invitation, 'listId' | 'email' | 'role' | 'expiresAt' | 'senderId'> &
  Partial<Pick<Invitation, 'byApiKey' | 'tokenHash'>>;

/** A link that has just been made. Its token cannot be read again. */
export class InvitationLink {
  @AutoMap(() => Number) id!: number;
  @AutoMap(() => String) url!: string;
  @AutoMap(() => String) role!: GuestRole;
  @AutoMap(() => String) expiresAt!: Instant;
}

export class InvitationToken {
  @AutoMap(() => String) token!: string;
}

/** An invitation as the holder of its link sees it. */
export class InvitationPreview {
  @AutoMap(() => Number) listId!: number;
  @AutoMap(() => String) listName!: string;
  @AutoMap(() => String) role!: GuestRole;
  @AutoMap(() => User) from!: User;
  @AutoMap(() => String) email!: string | null;
  @AutoMap(() => String) expiresAt!: Instant;
  @AutoMap(() => Boolean) signup!: boolean;
}

/** The token is in the fragment, which a browser sends to no server and no proxy logs. */
export function toInvitationUrl(siteUrl: string, token: string): string {
  return `${siteUrl}/#invite=${token}`;
}
