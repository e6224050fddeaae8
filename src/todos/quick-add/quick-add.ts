import { AutoMap } from '@automapper/classes';
import { Todo } from '../todo.entity.js';
import type { Part, Span } from './spans.js';

export class TextSpan implements Span {
  @AutoMap(() => Number) start!: number;
  @AutoMap(() => Number) end!: number;
}

export class TextPart extends TextSpan implements Part {
  @AutoMap(() => String) kind!: Part['kind'];
}

export class QuickAdd {
  @AutoMap(() => String) text!: string;
  @AutoMap(() => Number) listId?: number;
  @AutoMap(() => String) due?: string | null;
  @AutoMap(() => [String]) labels?: string[];
  @AutoMap(() => Boolean) skipMissed?: boolean;
  @AutoMap(() => [TextSpan]) ignore?: TextSpan[];
  @AutoMap(() => String) typedAt?: string;
}

export class QuickAddOptions {
  @AutoMap(() => Boolean) dryRun?: boolean;
}

/** A todo that is not stored, and how its text was read. */
export class QuickPreview extends Todo {
  @AutoMap(() => [TextPart]) parts!: TextPart[];
  @AutoMap(() => [String]) upcoming!: string[];
}
