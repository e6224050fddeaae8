import { AutoMap } from '@automapper/classes';

export class Label {
  @AutoMap(() => String) name!: string;
  @AutoMap(() => Number) count!: number;
}
