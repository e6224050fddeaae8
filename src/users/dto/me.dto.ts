import { BooleanField } from '../../common/mapping/fields.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { CreateUserDto } from './create-user.dto.js';
import { UpdateMeDto } from './update-me.dto.js';
import { UpdateUserDto } from './update-user.dto.js';
import { UserDto } from './user.dto.js';

// These fields include UserDto's, so either answer can be sent back as it is.
@EchoedTo(CreateUserDto, UpdateUserDto, UpdateMeDto)
export class MeDto extends UserDto {
  @BooleanField({ description: 'Whether single sign-on opens this account' })
  oidcLinked!: boolean;

  @BooleanField({ description: 'Invitations to the address are held back until it is confirmed' })
  needsConfirmation!: boolean;
}
