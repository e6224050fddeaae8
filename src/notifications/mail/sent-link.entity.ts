import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

export type LinkPurpose = 'reset' | 'confirm';

/** A link that has been mailed, and works once. */
@Entity('sent_links')
@Index('sent_links_by_user', ['userId'])
export class SentLink {
  @PrimaryColumn('text')
  tokenHash!: string;

  @Column('integer')
  @ForeignKey(() => User, { name: 'sent_links_user', onDelete: 'CASCADE' })
  userId!: number;

  @Column('text')
  purpose!: LinkPurpose;

  @Column('text')
  expiresAt!: Instant;
}

export class FollowedLink {
  @AutoMap(() => String) token!: string;
  @AutoMap(() => String) password!: string;
}
