import { isDeepStrictEqual } from 'node:util';
import { AutoMap } from '@automapper/classes';
import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { ValidateBy, ValidateIf, type ValidationArguments } from 'class-validator';
import { InvalidInput } from '../http/problem.js';
import { FreeJson } from './free-json.js';

const FIELDS = Symbol('fields');

export interface FieldOptions {
  description?: string;
  example?: unknown;
  /** It may be left out. */
  optional?: boolean;
  /** It may be null. */
  nullable?: boolean;
  /** It holds an array of up to this many values. */
  array?: number;
  /** It comes from a query string, where every value is text. */
  query?: boolean;
}

/** What one kind of field is: see fields.ts for the kinds. */
export interface FieldKind {
  type: 'string' | 'boolean' | 'integer' | 'number' | 'json' | (() => Type);
  /** More JSON Schema keywords, for OpenAPI. */
  schema?: Record<string, unknown>;
  /** Runs before the check, on any value at all. */
  normalise?: (value: unknown) => unknown;
  /** What is wrong with a value, as words that follow the field's name. */
  fault: (value: unknown) => string | undefined;
}

export type FieldDeclaration = FieldKind & FieldOptions;
export type Fields = ReadonlyMap<string, FieldDeclaration>;

export function getFields(dto: object): Fields {
  return (Reflect.getMetadata(FIELDS, dto) as Fields | undefined) ?? new Map();
}

export function setFields(dto: object, fields: Iterable<[string, FieldDeclaration]>): void {
  Reflect.defineMetadata(FIELDS, new Map(fields), dto);
}

const CONSTRUCTORS = { string: String, boolean: Boolean, integer: Number, number: Number, json: FreeJson };

/** A value that class-transformer is not to walk through and copy, which is slow, and drops some keys. */
export function sealed(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? (): unknown => value : value;
}

function unsealed(value: unknown): unknown {
  return typeof value === 'function' ? (value as () => unknown)() : value;
}

/** Declares a DTO field once, for validation, OpenAPI and AutoMapper. */
export function Field(kind: FieldKind, options: FieldOptions = {}): PropertyDecorator {
  const field: FieldDeclaration = { ...kind, ...options };
  const { type, array, optional = false, nullable, description, example } = field;
  // The type is always given: `string | null` reflects as Object, and AutoMapper would skip the member.
  const itemType = (): Type => (typeof type === 'string' ? CONSTRUCTORS[type] : type());

  const decorators = [
    AutoMap(() => (array ? [itemType()] : itemType())),
    ApiProperty({
      ...toSchema(field),
      ...(array && Number.isFinite(array) && { maxItems: array }),
      required: !optional,
      nullable,
      description,
      example,
    }),
    Transform(({ value }: { value: unknown }) => normalise(field, unsealed(value))),
    ValidateBy({
      name: 'field',
      validator: {
        validate: (value: unknown) => findError(field, value) === undefined,
        defaultMessage: (check?: ValidationArguments) => findError(field, check?.value) ?? '',
      },
    }),
    // Not IsOptional, which lets null through as well.
    ...(optional ? [ValidateIf((_: object, value: unknown) => value !== undefined)] : []),
  ];

  return (target, name) => {
    for (const decorate of decorators) decorate(target, name);
    setFields(target.constructor, [...getFields(target.constructor), [String(name), field]]);
  };
}

function toSchema({ type, array, schema }: FieldDeclaration): object {
  // Swagger takes a function for a lazy type only if the function is named "type".
  if (typeof type !== 'string') return { type: () => type(), isArray: Boolean(array) };
  const item = { type: type === 'json' ? 'object' : type, ...schema };
  return array ? { type: 'array', items: item } : item;
}

/** Whether a field would take this value, and leave it just as it is. */
export function takesAsItIs(field: FieldDeclaration, value: unknown): boolean {
  return findError(field, value) === undefined && isDeepStrictEqual(normalise(field, value), value);
}

/**
 * Applies a DTO's field declarations directly, which is many times quicker than class-validator: for the rows
 * of a large file. It keeps the declared fields alone, and stops at the first fault.
 */
export function readFields<Dto extends object>(dto: Type<Dto>, input: object): Dto {
  const result: Record<string, unknown> = {};
  for (const [name, field] of getFields(dto)) {
    const given = (input as Record<string, unknown>)[name];
    if (given === undefined && field.optional) continue;
    const fault = findError(field, (result[name] = normalise(field, given)));
    if (fault) throw InvalidInput.at(name, fault);
  }
  return result as Dto;
}

function normalise(field: FieldDeclaration, value: unknown): unknown {
  const one = (item: unknown): unknown => {
    const typed = field.query && typeof item === 'string' ? fromText(field, item) : item;
    return field.normalise ? field.normalise(typed) : typed;
  };
  if (field.array && field.query && typeof value === 'string') return [one(value)];
  if (!field.array || !Array.isArray(value)) return one(value);
  return value.length > field.array ? value : value.map(one);
}

/** Not class-transformer's implicit conversion, which turns "false" into true. */
function fromText({ type }: FieldDeclaration, text: string): unknown {
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (type === 'integer' && /^-?\d+$/.test(text)) return Number(text);
  if (type === 'number' && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  return text;
}

function findError(field: FieldDeclaration, value: unknown): string | undefined {
  if (value === undefined) return 'is required';
  if (value === null) return field.nullable ? undefined : 'cannot be null';
  if (!field.array)
    return field.query && Array.isArray(value) ? 'may be given only once' : field.fault(value);
  if (!Array.isArray(value)) return 'must be an array';
  if (value.length > field.array) return `must have at most ${field.array} items`;
  for (const [index, item] of value.entries()) {
    const fault = field.fault(item);
    if (fault) return `item ${index} ${fault}`;
  }
  return undefined;
}
