import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** A throttle's counter, such as one network's recent wrong passwords. `source` is a hash of what is counted. */
@Entity('sign_in_failures')
export class SignInFailure {
  @PrimaryColumn('text')
  source!: string;

  @Column('integer')
  count!: number;

  @Column('text')
  expiresAt!: Instant;
}
