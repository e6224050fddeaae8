import {
  BooleanField,
  DayOrInstantField,
  EnumField,
  IdField,
  JsonField,
  NumberField,
  TextField,
  TimeZoneField,
} from '../../common/mapping/fields.js';
import { PRIORITIES, type Priority } from '../../shared/priority.js';
import { MAX_RULE, normaliseRule, validateRule } from '../recurrence/rule.js';
import { REPEAT_FROM, type RepeatFrom } from '../todo.entity.js';
import { LabelField } from './label.dto.js';

const CLEARABLE = { optional: true, nullable: true };

/** The fields a client may write. The update and response DTOs derive from this one. */
export class CreateTodoDto {
  @TextField({ max: 1000, notBlank: true, example: 'Buy milk' })
  title!: string;

  @BooleanField({ optional: true, example: false })
  completed?: boolean;

  @NumberField({ optional: true, description: "Its place in the list; by default, after the list's last" })
  order?: number;

  @TextField({ max: 50_000, optional: true })
  notes?: string;

  @EnumField(PRIORITIES, { optional: true })
  priority?: Priority;

  @LabelField({ array: 50, optional: true })
  labels?: string[];

  @DayOrInstantField({ ...CLEARABLE, description: 'A day, or an RFC 3339 instant' })
  due?: string | null;

  @DayOrInstantField({ ...CLEARABLE, example: null, description: 'Not before this day or instant' })
  start?: string | null;

  @TimeZoneField({ optional: true, description: 'The zone in which it repeats; by default, yours' })
  timeZone?: string;

  @TextField({
    ...CLEARABLE,
    max: MAX_RULE,
    tidy: normaliseRule,
    check: validateRule,
    example: 'FREQ=WEEKLY;BYDAY=MO',
    description: 'An RFC 5545 rule. It needs `due`',
  })
  recurrence?: string | null;

  @EnumField(REPEAT_FROM, { optional: true })
  repeatFrom?: RepeatFrom;

  @BooleanField({ optional: true, example: false, description: 'The next occurrence is also after today' })
  skipMissed?: boolean;

  @IdField({ optional: true, description: "By default, the parent's list or your inbox" })
  listId?: number;

  @IdField({ ...CLEARABLE, example: null })
  parentId?: number | null;

  @IdField({ ...CLEARABLE, example: null, description: 'A member of the list' })
  assigneeId?: number | null;

  @JsonField({
    optional: true,
    example: {},
    description: 'Your own data, up to 64 KiB. It is replaced whole',
  })
  extra?: object;
}
