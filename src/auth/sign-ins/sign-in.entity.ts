import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

/** One login, through all its refreshes. Deleting the row ends its access tokens too. */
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

  /** Recognises every refresh token the sign-in ever had. */
  @Column('text')
  familyHash!: string;

  /** Recognises the current one. */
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

  /** Not a column: whether the request that lists it came with it. */
  @AutoMap(() => Boolean)
  current?: boolean;
}
