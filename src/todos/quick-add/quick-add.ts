import { AutoMap } from '@automapper/classes';

export class QuickAdd {
  @AutoMap(() => String) text!: string;
  @AutoMap(() => Number) listId?: number;
  @AutoMap(() => String) due?: string | null;
  @AutoMap(() => [String]) labels?: string[];
}
