import { IdField, InstantField } from '../../common/mapping/fields.js';
import { CompleteType, OmitType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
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
