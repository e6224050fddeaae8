import { AutoMap } from '@automapper/classes';
import { User } from './user.entity.js';

/** What a user sends to change their own account. */
export class OwnChanges extends User {
  @AutoMap(() => String)
  currentPassword?: string;
}
