import { Field } from '../../../common/mapping/field.js';
import { EnumField, IntegerField, TextField } from '../../../common/mapping/fields.js';

export class FaultDto {
  @TextField({
    optional: true,
    max: 20,
    tidy: (text) => text.toUpperCase(),
    check: (text) => (/^[A-Z]+$/.test(text) ? undefined : 'must be an HTTP method'),
  })
  method?: string;

  @TextField({
    optional: true,
    max: 500,
    check: (text) =>
      /^[/*][^?]*$/.test(text) ? undefined : 'must be a path with no query, such as /todos/*',
  })
  path?: string;

  @IntegerField({ optional: true, min: 400, max: 599 })
  status?: number;

  @IntegerField({ optional: true, max: 600_000 })
  delay?: number;

  @EnumField(['request', 'response'], { optional: true })
  drop?: 'request' | 'response';

  @IntegerField({ optional: true, min: 1 })
  times?: number;

  @Field(
    {
      type: 'number',
      fault: (value) =>
        typeof value === 'number' && value >= 0 && value <= 1 ? undefined : 'must be a number from 0 to 1',
    },
    { optional: true },
  )
  rate?: number;
}
