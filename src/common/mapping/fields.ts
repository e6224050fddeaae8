import type { Type } from '@nestjs/common';
import { isBoolean, isIn, isInt, isNumber, isObject, isString } from 'class-validator';
import { isDay } from '../../shared/calendar.js';
import { MAX_NESTING } from '../http/body.js';
import { MAX_ID } from '../http/parse-id.pipe.js';
import { isDeeperThan, isRecord } from '../text/json.js';
import { inUtc, validateDay, validateDayOrInstant, validateInstant } from '../time/rfc3339.js';
import { isTimeZone } from '../time/zone.js';
import { Field, type FieldOptions } from './field.js';

export interface TextOptions extends FieldOptions {
  /** In characters, as people count them: an emoji outside the basic plane is one, not two. */
  max?: number;
  min?: number;
  notBlank?: boolean;
  /** A further check, on text that has passed the others. */
  check?: (text: string) => string | undefined;
  /** Runs before any check. */
  tidy?: (text: string) => string;
  format?: string;
}

export function TextField(options: TextOptions = {}): PropertyDecorator {
  const { max, min, format, tidy } = options;
  return Field(
    {
      type: 'string',
      schema: { maxLength: max, minLength: min ?? (options.notBlank ? 1 : undefined), format },
      normalise: (value) => (tidy && isString(value) ? tidy(value) : value),
      fault: (value) => (isString(value) ? textFault(value, options) : 'must be text'),
    },
    options,
  );
}

function textFault(text: string, { max, min, notBlank, check }: TextOptions): string | undefined {
  // First, so that nothing reads through a text that is far too long.
  if (max !== undefined && isLongerThan(text, max)) return `must be at most ${max} characters`;
  // PostgreSQL cannot store a NUL, and UTF-8 cannot hold half a surrogate pair.
  if (text.includes('\0')) return 'must not contain a NUL character';
  if (!text.isWellFormed()) return 'must not contain a lone surrogate';
  if (min !== undefined && !isLongerThan(text, min - 1)) return `must be at least ${min} characters`;
  if (notBlank && text.trim() === '') return 'must not be blank';
  return check?.(text);
}

/** A character takes one or two of the units that `length` counts. */
function isLongerThan(text: string, characters: number): boolean {
  if (text.length <= characters) return false;
  return text.length > characters * 2 || Array.from(text).length > characters;
}

export function BooleanField(options?: FieldOptions): PropertyDecorator {
  return Field(
    { type: 'boolean', fault: (value) => (isBoolean(value) ? undefined : 'must be true or false') },
    options,
  );
}

export function NumberField(options?: FieldOptions): PropertyDecorator {
  return Field(
    { type: 'number', fault: (value) => (isNumber(value) ? undefined : 'must be a finite number') },
    options,
  );
}

export function IntegerField({
  min = 0,
  max = MAX_ID,
  ...options
}: FieldOptions & { min?: number; max?: number } = {}): PropertyDecorator {
  return Field(
    {
      type: 'integer',
      schema: { minimum: min, maximum: max },
      fault: (value) =>
        isInt(value) && Number(value) >= min && Number(value) <= max
          ? undefined
          : `must be a whole number from ${min} to ${max}`,
    },
    options,
  );
}

export function IdField(options?: FieldOptions): PropertyDecorator {
  return IntegerField({ min: 1, ...options });
}

export function EnumField(values: readonly string[], options?: FieldOptions): PropertyDecorator {
  return Field(
    {
      type: 'string',
      // OpenAPI 3.0 lets a nullable enum be null only if it lists null.
      schema: { enum: options?.nullable ? [...values, null] : values },
      fault: (value) => (isIn(value, values) ? undefined : `must be one of ${values.join(', ')}`),
    },
    options,
  );
}

export function InstantField(options?: FieldOptions): PropertyDecorator {
  return TextField({ format: 'date-time', tidy: inUtc, check: validateInstant, ...options });
}

export function DayField(options?: FieldOptions): PropertyDecorator {
  return TextField({
    format: 'date',
    example: '2027-03-01',
    check: (text) => (isDay(text) ? validateDay(text) : 'must be a day such as 2027-03-01'),
    ...options,
  });
}

/** A day, which is kept as it is, or an instant, which is put in UTC. */
export function DayOrInstantField(options?: FieldOptions): PropertyDecorator {
  return TextField({ example: '2027-03-01', tidy: inUtc, check: validateDayOrInstant, ...options });
}

export function TimeZoneField(options?: FieldOptions): PropertyDecorator {
  return TextField({
    example: 'Europe/Berlin',
    check: (name) =>
      isTimeZone(name) ? undefined : 'is an unknown time zone; give an IANA name such as Europe/Berlin',
    ...options,
  });
}

/** Another DTO, nested. */
export function ObjectField(type: () => Type, options?: FieldOptions): PropertyDecorator {
  return Field({ type, fault: (value) => (isObject(value) ? undefined : 'must be an object') }, options);
}

const MAX_JSON_KIB = 64;
/** Leaves room for what a batch or an export puts around it. */
const MAX_JSON_DEPTH = MAX_NESTING - 6;

export function jsonFault(value: unknown): string | undefined {
  if (isDeeperThan(value, MAX_JSON_DEPTH)) return `must be at most ${MAX_JSON_DEPTH} levels deep`;
  const size = Buffer.byteLength(JSON.stringify(value));
  return size > MAX_JSON_KIB * 1024 ? `must be at most ${MAX_JSON_KIB} KiB as JSON` : undefined;
}

/** An object of the client's own, which is kept as it comes. Null empties it. */
export function JsonField(options?: FieldOptions): PropertyDecorator {
  return Field(
    {
      type: 'json',
      schema: { additionalProperties: true },
      normalise: (value) => (value === null ? {} : value),
      fault: (value) => (isRecord(value) ? jsonFault(value) : 'must be a JSON object'),
    },
    options,
  );
}
