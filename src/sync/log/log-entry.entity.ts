import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

export const SUBJECTS = ['list', 'todo', 'comment'] as const;
export type Subject = (typeof SUBJECTS)[number];

/**
 * Tells one user to look at one thing again. It holds no data: what they are sent is read when they ask,
 * under the access rules of that moment. Writes take turns on every engine, so entries commit in id order.
 */
@Entity('changes')
@Index('changes_by_user', ['userId', 'id'])
export class LogEntry {
  @PrimaryGeneratedColumn({ type: 'bigint' })
  id!: number;

  @Column('integer')
  userId!: number;

  /** `access` is never sent. It makes the user's streams check their credentials. */
  @Column('text')
  type!: Subject | 'access';

  @Column('integer')
  subjectId!: number;

  @Column('text')
  at!: Instant;
}

/** Names the last entry that has been cleared away. */
export const FEED_FLOOR = 'feed floor';
