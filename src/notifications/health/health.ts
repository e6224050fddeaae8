import { AutoMap } from '@automapper/classes';
import { Column } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** How sending to a webhook or channel has gone lately. These columns are embedded in both tables. */
export class Health {
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastSuccessAt!: Instant | null;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastFailureAt!: Instant | null;

  /** The cause of the last failure. A later success does not clear it. */
  @Column('text', { nullable: true })
  @AutoMap(() => String)
  lastError!: string | null;
}

export const NO_HEALTH: Health = { lastSuccessAt: null, lastFailureAt: null, lastError: null };
