import { AutoMap } from '@automapper/classes';
import type { Role } from './user.entity.js';

/** The input for creating or changing a user. It has the plain password, where the entity has only its hash. */
export class Account {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) password!: string;
  @AutoMap(() => String) name?: string;
  @AutoMap(() => String) timeZone?: string;
  @AutoMap(() => String) role?: Role;
  @AutoMap(() => Boolean) disabled?: boolean;
  /** Never comes from a request. The caller sets it if it knows that the address is the user's. */
  emailConfirmed?: boolean;
}
