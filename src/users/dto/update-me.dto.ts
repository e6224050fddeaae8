import { OmitType } from '../../common/mapping/mapped-types.js';
import { PasswordField } from './account-fields.js';
import { UpdateUserDto } from './update-user.dto.js';

export class UpdateMeDto extends OmitType(UpdateUserDto, ['password', 'role', 'disabled']) {
  @PasswordField({
    min: 0,
    optional: true,
    description: 'If given, the address changes only if this is right',
  })
  currentPassword?: string;
}
