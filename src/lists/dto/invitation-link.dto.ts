import { BooleanField, IdField, InstantField, ObjectField, TextField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { PersonDto } from '../../users/dto/person.dto.js';
import { InvitationDto, InviteDto, SentInvitationDto } from './sharing.dto.js';

export class CreateInvitationLinkDto extends PickType(InviteDto, ['role']) {}

export class InvitationLinkDto extends PickType(SentInvitationDto, ['id', 'role', 'expiresAt']) {
  @TextField({ description: 'Ends in `#invite=TOKEN`, and works once' })
  url!: string;
}

export class InvitationTokenDto {
  @TextField({ max: 1000, description: 'From a link that ends in `#invite=TOKEN`' })
  token!: string;
}

export class InvitationPreviewDto extends PickType(InvitationDto, ['listName', 'role']) {
  @IdField()
  listId!: number;

  @ObjectField(() => PersonDto)
  from!: PersonDto;

  @TextField({ nullable: true, description: 'The address that the link was mailed to' })
  email!: string | null;

  @InstantField()
  expiresAt!: string;

  @BooleanField({ description: '`POST /auth/register` takes this token' })
  signup!: boolean;
}
