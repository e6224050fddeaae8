import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

/** The first answer to a request with an Idempotency-Key. */
@Entity('answers')
export class Answer {
  @PrimaryColumn('integer')
  @ForeignKey(() => User, { name: 'answers_user', onDelete: 'CASCADE' })
  userId!: number;

  @PrimaryColumn('text')
  key!: string;

  /** Tells a retry from another request under the same key. */
  @Column('text')
  fingerprint!: string;

  @Column('text')
  createdAt!: Instant;

  @Column('simple-json')
  response!: { body?: object };
}
