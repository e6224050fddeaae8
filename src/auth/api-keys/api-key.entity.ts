import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

export const SCOPES = ['read', 'write'] as const;
export type Scope = (typeof SCOPES)[number];

@Entity('api_keys')
@Index('api_keys_by_hash', ['keyHash'], { unique: true })
@Index('api_keys_by_user', ['userId'])
export class ApiKey {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @ForeignKey(() => User, { name: 'api_keys_user', onDelete: 'CASCADE' })
  userId!: number;

  @Column('text')
  @AutoMap(() => String)
  name!: string;

  @Column('text')
  @AutoMap(() => String)
  scope!: Scope;

  @Column('text', { select: false })
  keyHash?: string;

  /** Never stored. Only a key that has just been made has it. */
  @AutoMap(() => String)
  key?: string;

  @Column('text')
  @AutoMap(() => String)
  createdAt!: Instant;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  expiresAt!: Instant | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastUsedAt!: Instant | null;
}
