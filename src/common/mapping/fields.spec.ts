import { describe, expect, it } from 'vitest';
import {
  BooleanField,
  DayField,
  DayOrInstantField,
  EnumField,
  IdField,
  InstantField,
  IntegerField,
  JsonField,
  NumberField,
  TextField,
  TimeZoneField,
} from './fields.js';
import { validate } from './validation.js';

const optional = true;

class SampleDto {
  @TextField({ optional, notBlank: true }) text?: string;
  @BooleanField({ optional }) boolean?: boolean;
  @IntegerField({ optional }) integer?: number;
  @IntegerField({ optional, query: true, min: -5 }) integerInQuery?: number;
  @NumberField({ optional }) number?: number;
  @NumberField({ optional, query: true }) numberInQuery?: number;
  @IdField({ optional, nullable: true }) id?: number | null;
  @EnumField(['low', 'high'], { optional }) choice?: string;
  @DayField({ optional }) day?: string;
  @InstantField({ optional }) instant?: string;
  @DayOrInstantField({ optional }) either?: string;
  @TimeZoneField({ optional }) zone?: string;
  @JsonField({ optional }) json?: object;
}

describe('a field decorator', () => {
  it.each([
    ['text', ' ', 'must not be blank'],
    ['text', 5, 'must be text'],
    ['text', null, 'cannot be null'],
    ['boolean', 'true', 'must be true or false'],
    ['integer', 1.5, 'must be a whole number from 0 to 2147483647'],
    ['integer', 2 ** 31, 'must be a whole number from 0 to 2147483647'],
    ['integer', '1', 'must be a whole number'],
    ['integerInQuery', '1.5', 'must be a whole number from -5'],
    ['number', Infinity, 'must be a finite number'],
    ['number', '1.5', 'must be a finite number'],
    ['numberInQuery', '', 'must be a finite number'],
    ['id', 0, 'must be a whole number from 1'],
    ['choice', 'Low', 'must be one of low, high'],
    ['day', '2027-03-01T09:00:00Z', 'must be a day such as 2027-03-01'],
    ['day', '2027-02-30', 'names 2027-02-30, a date that does not exist'],
    ['instant', '2027-03-01T09:00:00', 'has no offset from UTC'],
    ['either', 'tomorrow', 'must be a day such as 2027-03-01, or an RFC 3339 instant'],
    ['zone', 'Europe/Nowhere', 'is an unknown time zone'],
    ['json', [], 'must be a JSON object'],
  ])('for %s refuses %j', async (name, value, message) => {
    await expect(validate(SampleDto, { [name]: value })).rejects.toThrow(`${name} ${message}`);
  });

  it.each([
    ['integer', 2 ** 31 - 1, 2 ** 31 - 1],
    ['integerInQuery', '-5', -5],
    ['number', 1.5, 1.5],
    ['numberInQuery', '-1.5', -1.5],
    ['id', null, null],
    ['day', '2028-02-29', '2028-02-29'],
    ['instant', '2027-03-01T10:00:00+01:00', '2027-03-01T09:00:00.000Z'],
    ['either', '2027-03-01', '2027-03-01'],
  ])('for %s reads %j as %j', async (name, value, read) => {
    expect(await validate(SampleDto, { [name]: value })).toEqual({ [name]: read });
  });
});
