import { DayOrInstantField, TextField, TimeZoneField } from '../../common/mapping/fields.js';
import { normaliseRule, validateRule } from '../recurrence/rule.js';

export class RecurrenceQueryDto {
  @TextField({
    query: true,
    max: 500,
    tidy: normaliseRule,
    check: validateRule,
    example: 'FREQ=WEEKLY;BYDAY=MO',
    description: 'An RFC 5545 rule',
  })
  rule!: string;

  @DayOrInstantField({ query: true, description: 'The first of the series: a day, or an RFC 3339 instant' })
  due!: string;

  @TimeZoneField({
    query: true,
    optional: true,
    description: 'The zone in which it repeats; by default, yours',
  })
  timeZone?: string;
}
