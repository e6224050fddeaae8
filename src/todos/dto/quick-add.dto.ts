import { Field } from '../../common/mapping/field.js';
import {
  BooleanField,
  DayOrInstantField,
  EnumField,
  InstantField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { CompleteType, PickType } from '../../common/mapping/mapped-types.js';
import { isRecord } from '../../common/text/json.js';
import { type Part, PART_KINDS } from '../quick-add/spans.js';
import { UPCOMING } from '../recurrence/upcoming.js';
import { CreateTodoDto } from './create-todo.dto.js';

const MAX_TEXT = 2000;

export class SpanDto {
  @IntegerField({ description: 'An offset into `text`, in UTF-16 code units' })
  start!: number;

  @IntegerField({ description: 'Exclusive' })
  end!: number;
}

/** The other fields apply where the text does not say otherwise. */
export class QuickAddDto extends PickType(CreateTodoDto, ['listId', 'due', 'labels', 'skipMissed']) {
  @TextField({ max: MAX_TEXT, notBlank: true, example: 'Pay rent every month on the 1st #Home @bills !high' })
  text!: string;

  @Field(
    { type: () => SpanDto, fault: spanFault },
    { array: 100, optional: true, example: [], description: 'Spans to leave as text' },
  )
  ignore?: SpanDto[];

  @InstantField({ optional: true, description: 'The moment from which "tomorrow" counts; by default, now' })
  typedAt?: string;
}

export class QuickAddOptionsDto {
  @BooleanField({ optional: true, query: true, description: 'Store nothing, and show how the text is read' })
  dryRun?: boolean;
}

export class PartDto extends SpanDto {
  @EnumField(PART_KINDS)
  kind!: Part['kind'];
}

export class QuickPreviewDto extends CompleteType(CreateTodoDto) {
  @ObjectField(() => PartDto, { array: MAX_TEXT, description: 'The spans that were understood, in order' })
  parts!: PartDto[];

  @DayOrInstantField({ array: UPCOMING, example: [], description: "A repeat's next dates after `due`" })
  upcoming!: string[];
}

function spanFault(span: unknown): string | undefined {
  const { start, end } = isRecord(span) ? span : {};
  if (!Number.isInteger(start) || !Number.isInteger(end)) return 'must have whole numbers as start and end';
  return Number(start) >= 0 && Number(start) < Number(end) ? undefined : 'must have 0 <= start < end';
}
