import { EnumField, IdField, InstantField, TextField } from '../../mapping/fields.js';
import { CompleteType } from '../../mapping/mapped-types.js';
import { EchoedTo } from '../../mapping/validation.js';
import { type Role, ROLES } from '../user.entity.js';
import { UpdateMeDto } from './update-me.dto.js';

@EchoedTo(UpdateMeDto)
export class UserDto extends CompleteType(UpdateMeDto) {
  @IdField()
  id!: number;

  @TextField({ nullable: true, description: 'Null for the local user' })
  email!: string | null;

  @EnumField(ROLES)
  role!: Role;

  @InstantField()
  createdAt!: string;
}
