import { ApiProperty, refs } from '@nestjs/swagger';
import type { SyncedType } from '../../common/events/feed-registry.js';
import { MAX_PAGE } from '../../common/http/paging.js';
import {
  BooleanField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { DEFAULT_TYPES } from '../legacy/released-cursor.js';

export class FeedStartDto {
  @TextField({ query: true, optional: true, max: 1000, description: 'The last cursor you were given' })
  since?: string;

  @TextField({
    query: true,
    optional: true,
    max: 500,
    description: `The types you want, separated by commas, or \`all\`. By default those of the cursor, or else ${DEFAULT_TYPES.join()}`,
  })
  types?: string;
}

export class FeedQueryDto extends FeedStartDto {
  @IntegerField({ query: true, optional: true, min: 1, max: MAX_PAGE })
  limit?: number;
}

export class ChangeDto {
  @TextField()
  type!: string;

  @IdField()
  id!: number;

  @EnumField(['upsert', 'delete'])
  op!: 'upsert' | 'delete';

  @ApiProperty({ required: false, description: 'With an upsert' })
  data?: object;
}

export class FeedDto {
  @ObjectField(() => ChangeDto, { array: MAX_PAGE })
  changes!: ChangeDto[];

  @TextField({ description: 'Send it as `since` next time' })
  cursor!: string;

  @BooleanField({ description: 'Ask again at once' })
  more!: boolean;
}

/** Completes ChangeDto's description in OpenAPI, once the synced types are known. */
export function describeSyncedTypes(types: SyncedType[]): void {
  const dtos = types.map(({ dto }) => dto);
  ApiProperty({ enum: types.map(({ name }) => name) })(ChangeDto.prototype, 'type');
  ApiProperty({ required: false, oneOf: refs(...dtos) })(ChangeDto.prototype, 'data');
}
