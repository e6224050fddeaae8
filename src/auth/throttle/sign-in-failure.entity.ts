import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** The recent wrong passwords, or changes of e-mail address, from one source. */
@Entity('sign_in_failures')
export class SignInFailure {
  @PrimaryColumn('text')
  source!: string;

  @Column('integer')
  count!: number;

  @Column('text')
  expiresAt!: Instant;
}
