import { EnumField, TextField, TimeZoneField } from '../../common/mapping/fields.js';
import { type Role, ROLES } from '../user.entity.js';
import { EmailField, PasswordField } from './account-fields.js';

export class CreateUserDto {
  @EmailField()
  email!: string;

  @PasswordField()
  password!: string;

  @TextField({ max: 200, notBlank: true, optional: true })
  name?: string;

  @TimeZoneField({ optional: true })
  timeZone?: string;

  @EnumField(ROLES, { optional: true })
  role?: Role;
}
