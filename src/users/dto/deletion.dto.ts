import { BooleanField, IdField, IntegerField } from '../../common/mapping/fields.js';

export class DeletionOptionsDto {
  @IdField({ optional: true, query: true, description: 'Gets the shared lists of which they are a member' })
  heir?: number;

  @BooleanField({ optional: true, query: true, description: 'Change nothing, and count the lists' })
  dryRun?: boolean;
}

export class DeletionPreviewDto {
  @IntegerField({ description: 'Shared lists, which pass to a member' })
  handedOver!: number;

  @IntegerField({ description: 'Lists with no other member, including the inbox' })
  deleted!: number;
}
