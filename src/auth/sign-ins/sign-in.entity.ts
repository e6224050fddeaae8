import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

/** A session: one login and all its refreshes. Deleting the row invalidates its access tokens too. */
@Entity('sign_ins')
@Index('sign_ins_by_family', ['familyHash'], { unique: true })
@Index('sign_ins_by_user', ['userId', 'createdAt', 'id'])
export class SignIn {
  @PrimaryColumn('text')
  @AutoMap(() => String)
  id!: string;

  @Column('integer')
  @ForeignKey(() => User, { name: 'sign_ins_user', onDelete: 'CASCADE' })
  userId!: number;

  /** The hash of the prefix that all this sign-in's refresh tokens share. It detects the reuse of an old one. */
  @Column('text')
  familyHash!: string;

  /** The hash of the current refresh token. */
  @Column('text')
  tokenHash!: string;

  @Column('text')
  rotatedAt!: Instant;

  @Column('text')
  expiresAt!: Instant;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;

  @Column('text')
  @AutoMap(() => String)
  lastUsedAt!: Instant;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  userAgent!: string | null;

  /** Not a column. In a list of sign-ins, it marks the one that made the request. */
  @AutoMap(() => Boolean)
  current?: boolean;
}
