import { EnumField, IdField, InstantField, ObjectField, TextField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { EmailField } from '../../users/dto/account-fields.js';
import { ContactDto } from '../../users/dto/person.dto.js';
import { GUEST_ROLES, type GuestRole, LIST_ROLES, type ListRole } from '../access/permissions.js';

export class UpdateMemberDto {
  @EnumField(LIST_ROLES, { description: '`owner` hands the list over, and makes you an editor' })
  role!: ListRole;
}

class GuestDto {
  @EnumField(GUEST_ROLES)
  role!: GuestRole;
}

@EchoedTo(UpdateMemberDto)
export class MemberDto extends PickType(ContactDto, ['name', 'email']) {
  @IdField()
  userId!: number;

  @EnumField(LIST_ROLES)
  role!: ListRole;
}

export class InviteDto extends GuestDto {
  @EmailField()
  email!: string;
}

/** An invitation as its sender sees it. */
export class SentInvitationDto extends GuestDto {
  @TextField({ description: 'Empty for a link that is passed on by hand', example: 'me@example.com' })
  email!: string;

  @IdField()
  id!: number;

  @InstantField()
  expiresAt!: string;
}

export class InvitationDto extends GuestDto {
  @IdField()
  id!: number;

  @TextField()
  listName!: string;

  @ObjectField(() => ContactDto)
  from!: ContactDto;
}
