import { AutoMap } from '@automapper/classes';

export class RecurrenceQuery {
  @AutoMap(() => String) rule!: string;
  @AutoMap(() => String) due!: string;
  @AutoMap(() => String) timeZone?: string;
}
