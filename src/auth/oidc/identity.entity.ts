import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { User } from '../../users/user.entity.js';

/** Links an account to a user of an OpenID Connect provider. */
@Entity('identities')
@Index('identities_by_user', ['userId'])
export class Identity {
  @PrimaryColumn('text')
  issuer!: string;

  @PrimaryColumn('text')
  subject!: string;

  @Column('integer')
  @ForeignKey(() => User, { name: 'identities_user', onDelete: 'CASCADE' })
  userId!: number;
}
