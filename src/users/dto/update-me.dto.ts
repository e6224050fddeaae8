import { OmitType } from '../../common/mapping/mapped-types.js';
import { UpdateUserDto } from './update-user.dto.js';

export class UpdateMeDto extends OmitType(UpdateUserDto, ['password', 'role', 'disabled']) {}
