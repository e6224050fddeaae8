import { LoginDto } from '../../auth/dto/sign-in.dto.js';
import { InstantField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';

export class ClockDto {
  @InstantField()
  now!: string;
}

export class DevSignInDto extends PickType(LoginDto, ['email', 'cookie']) {}
