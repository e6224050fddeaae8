import { PickType } from '../../common/mapping/mapped-types.js';
import { UserDto } from './user.dto.js';

/** A user as others see them. */
export class PersonDto extends PickType(UserDto, ['id', 'name']) {}

/** With the address that tells two people of one name apart. */
export class ContactDto extends PickType(UserDto, ['id', 'name', 'email']) {}
