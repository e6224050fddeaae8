import { PickType } from '../../common/mapping/mapped-types.js';
import { UserDto } from './user.dto.js';

/** A user as others see them. */
export class PersonDto extends PickType(UserDto, ['id', 'name']) {}

/** Adds the e-mail address, which tells apart two people with the same name. */
export class ContactDto extends PickType(UserDto, ['id', 'name', 'email']) {}
