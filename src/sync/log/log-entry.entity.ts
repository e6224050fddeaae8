import { Column, Entity, Index, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** An entry of this type is never sent. It makes the user's streams check their credentials. */
export const ACCESS = 'access';

/**
 * Tells one user to look at one thing again. It holds no data: what they are sent is read when they ask,
 * under the access rules of that moment. One user's entries commit in the order of their ids. Different users' need not.
 */
@Entity('changes')
@Index('changes_by_user', ['userId', 'id'])
export class LogEntry {
  @PrimaryGeneratedColumn({ type: 'bigint' })
  id!: number;

  @Column('integer')
  userId!: number;

  /** The name of a synced type, or ACCESS. */
  @Column('text')
  type!: string;

  @Column('integer')
  subjectId!: number;

  @Column('text')
  at!: Instant;
}

/** The last of a user's entries that has been cleared away. A cursor from before it has missed something. */
@Entity('floors')
export class Floor {
  @PrimaryColumn('integer')
  userId!: number;

  @Column('bigint')
  entry!: number;
}

/** The same for all users together, in a database from before each had their own. */
export const FEED_FLOOR = 'feed floor';
