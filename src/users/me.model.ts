import { AutoMap } from '@automapper/classes';
import { User } from './user.entity.js';

/** An account as its owner sees it. */
export class Me extends User {
  @AutoMap(() => Boolean)
  oidcLinked!: boolean;

  @AutoMap(() => Boolean)
  needsConfirmation!: boolean;
}
