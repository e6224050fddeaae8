import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

/** One login, through all its refreshes. Deleting the row ends its access tokens too. */
@Entity('sign_ins')
@Index('sign_ins_by_family', ['familyHash'], { unique: true })
@Index('sign_ins_by_user', ['userId'])
export class SignIn {
  @PrimaryColumn('text')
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
}
