import { TextField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { PasswordField } from '../../users/dto/account-fields.js';
import { CreateUserDto } from '../../users/dto/create-user.dto.js';

export class ForgotDto extends PickType(CreateUserDto, ['email']) {}

export class ConfirmDto {
  @TextField({ max: 200, description: 'From the link in the mail' })
  token!: string;
}

export class ResetDto extends ConfirmDto {
  @PasswordField()
  password!: string;
}
