import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../common/time/instant.js';

export const ROLES = ['user', 'admin'] as const;
export type Role = (typeof ROLES)[number];

@Entity('users')
@Index('users_email', ['email'], { unique: true })
@Index('users_local', ['local'])
export class User {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  /** The built-in user. Requests without credentials act as them, until they are given an e-mail address. */
  @Column('boolean', { default: false })
  local!: boolean;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  email!: string | null;

  /** A link mailed to `email` was followed, or an admin, the command line or the sign-in provider gave it. */
  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  emailConfirmed!: boolean;

  /** The account had `email` before Tickbox confirmed addresses, so it is treated as if it were confirmed. */
  @Column('boolean', { default: false })
  legacyEmail!: boolean;

  /** The address that the account goes back to if it loses an unconfirmed `email` to that mailbox's owner. */
  @Column('text', { nullable: true })
  formerEmail!: string | null;

  /** No credential of the user works, and nothing is sent to or for them. Their data stays. */
  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  disabled!: boolean;

  @Column('text', { nullable: true, select: false })
  passwordHash?: string | null;

  @Column('text')
  @AutoMap(() => String)
  name!: string;

  @Column('text', { default: 'user' })
  @AutoMap(() => String)
  role!: Role;

  @Column('text')
  @AutoMap(() => String)
  timeZone!: string;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;
}
