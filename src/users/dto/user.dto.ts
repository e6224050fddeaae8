import { IdField, InstantField } from '../../mapping/fields.js';
import { CompleteType, OmitType } from '../../mapping/mapped-types.js';
import { EchoedTo } from '../../mapping/validation.js';
import { CreateUserDto } from './create-user.dto.js';
import { UpdateMeDto } from './update-me.dto.js';
import { UpdateUserDto } from './update-user.dto.js';

@EchoedTo(CreateUserDto, UpdateUserDto, UpdateMeDto)
export class UserDto extends CompleteType(OmitType(UpdateUserDto, ['password'])) {
  @IdField()
  id!: number;

  @InstantField()
  createdAt!: string;
}
