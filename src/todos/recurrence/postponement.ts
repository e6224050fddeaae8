import { AutoMap } from '@automapper/classes';

export class Postponement {
  @AutoMap(() => String) due!: string;
}
