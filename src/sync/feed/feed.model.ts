import { AutoMap } from '@automapper/classes';

export class FeedChange {
  @AutoMap(() => String) type!: string;
  @AutoMap(() => Number) id!: number;
  /** Absent when it is gone, or no longer the reader's to see. */
  entity?: object;
  /** Where to resume after this change. */
  cursor!: string;
}

export class Feed {
  @AutoMap(() => [FeedChange]) changes!: FeedChange[];
  @AutoMap(() => String) cursor!: string;
  @AutoMap(() => Boolean) more!: boolean;
  /** One of the reader's credentials has ended meanwhile. */
  accessChanged?: boolean;
}

export class FeedStart {
  @AutoMap(() => String) since?: string;
  @AutoMap(() => String) types?: string;
}

export class FeedQuery extends FeedStart {
  @AutoMap(() => Number) limit?: number;
}
