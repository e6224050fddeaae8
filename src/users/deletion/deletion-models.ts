import { AutoMap } from '@automapper/classes';

export class DeletionOptions {
  /** The id of the user who should get the shared lists. */
  @AutoMap(() => Number) heir?: number;
  @AutoMap(() => Boolean) dryRun?: boolean;
}

/** How many of an account's lists its deletion would hand over, and how many it would delete. */
export class DeletionPreview {
  @AutoMap(() => Number) handedOver!: number;
  @AutoMap(() => Number) deleted!: number;
}

/** The lists feature provides this. */
export interface DeletionPreviewer {
  preview(userId: number): Promise<DeletionPreview>;
}
