import { AutoMap } from '@automapper/classes';
import type { Role } from './user.entity.js';

/** A user as people give one: with a password, where the entity has its hash. */
export class Account {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) password!: string;
  @AutoMap(() => String) name?: string;
  @AutoMap(() => String) timeZone?: string;
  @AutoMap(() => String) role?: Role;
}
