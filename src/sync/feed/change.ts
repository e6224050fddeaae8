import { AutoMap } from '@automapper/classes';
import type { Subject } from '../log/log-entry.entity.js';

export class Change {
  @AutoMap(() => String) type!: Subject;
  @AutoMap(() => Number) id!: number;
  /** Absent when it is gone, or no longer the reader's to see. */
  entity?: object;
  /** Where to resume after this change. */
  cursor!: string;
}

export class Feed {
  @AutoMap(() => [Change]) changes!: Change[];
  @AutoMap(() => String) cursor!: string;
  @AutoMap(() => Boolean) more!: boolean;
  /** One of the reader's credentials has ended meanwhile. */
  accessChanged?: boolean;
}

export class FeedStart {
  @AutoMap(() => String) since?: string;
}

export class FeedQuery extends FeedStart {
  @AutoMap(() => Number) limit?: number;
}
