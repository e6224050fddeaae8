import { BooleanField } from '../../common/mapping/fields.js';
import { OmitType, PartialType } from '../../common/mapping/mapped-types.js';
import { EmailField } from './account-fields.js';
import { CreateUserDto } from './create-user.dto.js';

export class UpdateUserDto extends PartialType(OmitType(CreateUserDto, ['email'])) {
  @EmailField({ optional: true, nullable: true, description: 'Null for the local user alone' })
  email?: string | null;

  @BooleanField({ optional: true, description: 'No credential of the user works. Their data stays' })
  disabled?: boolean;
}
