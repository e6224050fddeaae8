import { AutoMap } from '@automapper/classes';

/** Where to move a todo: next to another. */
export class Destination {
  @AutoMap(() => Number) before?: number;
  @AutoMap(() => Number) after?: number;
}
