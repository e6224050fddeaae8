import {
  BooleanField,
  InstantField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { OmitType, PickType } from '../../common/mapping/mapped-types.js';
import { PasswordField } from '../../users/dto/account-fields.js';
import { CreateUserDto } from '../../users/dto/create-user.dto.js';
import { UserDto } from '../../users/dto/user.dto.js';

export class RegisterDto extends OmitType(CreateUserDto, ['role']) {
  @TextField({
    max: 1000,
    optional: true,
    description: 'The token of an invitation link. The account joins its list',
  })
  invitation?: string;
}

export class LoginDto extends PickType(CreateUserDto, ['email']) {
  @PasswordField({ min: 0 })
  password!: string;

  @BooleanField({ optional: true, description: 'Put the refresh token in an HttpOnly cookie instead' })
  cookie?: boolean;
}

export class ChangePasswordDto {
  @PasswordField({ min: 0 })
  currentPassword!: string;

  @PasswordField()
  newPassword!: string;
}

export class RefreshDto {
  @TextField({ max: 1000, optional: true, description: 'Absent when it travels in the cookie' })
  refreshToken?: string;
}

export class GrantDto extends RefreshDto {
  @TextField()
  accessToken!: string;

  @IntegerField({ description: 'Seconds until the access token expires' })
  expiresIn!: number;

  @ObjectField(() => UserDto)
  user!: UserDto;
}

export class SignInDto {
  @TextField({ format: 'uuid' })
  id!: string;

  @InstantField()
  createdAt!: string;

  @InstantField()
  lastUsedAt!: string;

  @TextField({ nullable: true, description: 'The User-Agent of the login' })
  userAgent!: string | null;

  @BooleanField({ description: 'This request came with it' })
  current!: boolean;
}

export class AuthOptionsDto {
  @BooleanField({ description: 'A request without credentials may act as the local user' })
  anonymous!: boolean;

  @BooleanField({ description: 'Anyone may register' })
  signup!: boolean;

  @BooleanField({ description: 'The server sends mail, so a forgotten password can be reset' })
  mail!: boolean;

  @BooleanField({ description: 'Single sign-on starts at `/auth/oidc`' })
  oidc!: boolean;
}
