import { BooleanField, EnumField, IdField, IntegerField, TextField } from '../../common/mapping/fields.js';
import { CompleteType, PartialType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { LIST_ROLES, type ListRole } from '../access/permissions.js';

const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{1,30})$/i;

export class CreateListDto {
  @TextField({ max: 200, notBlank: true, example: 'Home' })
  name!: string;

  @TextField({
    optional: true,
    nullable: true,
    example: '#2f6fed',
    check: (text) => (COLOR.test(text) ? undefined : 'must be a CSS color, such as #2f6fed or teal'),
  })
  color?: string | null;

  @BooleanField({ optional: true, example: false })
  archived?: boolean;
}

export class UpdateListDto extends PartialType(CreateListDto) {}

@EchoedTo(CreateListDto, UpdateListDto)
export class ListDto extends CompleteType(CreateListDto) {
  @IdField()
  id!: number;

  @BooleanField()
  inbox!: boolean;

  @IntegerField({ min: 1, description: 'Goes up with every change' })
  version!: number;

  @EnumField(LIST_ROLES, { description: 'Your own' })
  role!: ListRole;
}

/** What a list shows that its version does not cover. */
export const roleShown = ({ role }: ListDto): ListRole => role;
