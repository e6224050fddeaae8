import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { User } from '../../../users/user.entity.js';
import type { Collection } from '../records/record-store.js';

/** What is remembered of the file that seeded a user's records. */
@Entity('seeds')
export class SeedRow {
  @PrimaryColumn('integer')
  @ForeignKey(() => User, { name: 'seeds_user', onDelete: 'CASCADE' })
  userId!: number;

  @Column('simple-json')
  collections!: Collection[];

  /** A hash of each record as the file last had it, by collection and alias. It shows which have been edited. */
  @Column('simple-json', { select: false })
  digests!: Record<string, string>;
}
