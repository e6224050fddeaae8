import { BooleanField, IdField, InstantField } from '../../common/mapping/fields.js';
import { CompleteType, OmitType } from '../../common/mapping/mapped-types.js';
import { UpdateUserDto } from './update-user.dto.js';

export class UserDto extends CompleteType(OmitType(UpdateUserDto, ['password'])) {
  @IdField()
  id!: number;

  @BooleanField({
    description: 'A link mailed to the address was followed, or an admin or the sign-in provider gave it',
  })
  emailConfirmed!: boolean;

  @InstantField()
  createdAt!: string;
}
