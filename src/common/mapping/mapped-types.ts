import type { Type } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { copyMembers } from './automapper-internals.js';
import { type FieldOptions, getFields, setFields } from './field.js';

// Swagger's mapped types carry validation and OpenAPI metadata but drop @AutoMap, so that a derived DTO
// would map to nothing. These carry it too.

/** Every field may be left out. Null is still refused wherever the original refuses it. */
export function PartialType<T>(dto: Type<T>): Type<Partial<T>> {
  const derived = swagger.PartialType(dto, { skipNullProperties: false });
  return inherit(dto, derived, () => true, { optional: true });
}

export function PickType<T, K extends keyof T>(dto: Type<T>, names: readonly K[]): Type<Pick<T, K>> {
  return inherit(dto, swagger.PickType(dto, names), (name) => names.includes(name as K));
}

export function OmitType<T, K extends keyof T>(dto: Type<T>, names: readonly K[]): Type<Omit<T, K>> {
  return inherit(dto, swagger.OmitType(dto, names), (name) => !names.includes(name as K));
}

/** Every field is present: a response, derived from the DTO that creates the resource. */
export function CompleteType<T>(dto: Type<T>): Type<Required<T>> {
  const derived = swagger.OmitType(dto, []);
  for (const name of getFields(dto).keys())
    swagger.ApiProperty({ required: true })(derived.prototype as object, name);
  return inherit(dto, derived, () => true, { optional: false }) as Type<Required<T>>;
}

function inherit<Derived extends Type>(
  dto: Type,
  derived: Derived,
  keeps: (name: string) => boolean,
  change: FieldOptions = {},
): Derived {
  copyMembers(dto, derived, keeps);
  const fields = [...getFields(dto)].filter(([name]) => keeps(name));
  setFields(
    derived,
    fields.map(([name, field]) => [name, { ...field, ...change }]),
  );
  return derived;
}
