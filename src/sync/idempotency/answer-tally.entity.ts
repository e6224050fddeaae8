import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';

/** The sum of the answers that a user stored in one hour, so that a day's total takes 25 rows to read at most. */
@Entity('answer_tallies')
export class AnswerTally {
  @PrimaryColumn('integer')
  @ForeignKey(() => User, { name: 'answer_tallies_user', onDelete: 'CASCADE' })
  userId!: number;

  /** Such as `2027-03-01T09`. */
  @PrimaryColumn('text')
  hour!: string;

  @Column('integer')
  count!: number;

  @Column('double precision')
  bytes!: number;

  /** When the last of them was stored. They all count until that one expires. */
  @Column('text')
  lastAt!: Instant;
}
