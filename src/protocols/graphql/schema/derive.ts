import { MapPipe } from '@automapper/nestjs';
import type { Type } from '@nestjs/common';
import { Args, ArgsType, Field, Float, InputType, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { ParseIdPipe } from '../../../common/http/parse-id.pipe.js';
import { withClassNames } from '../../../common/mapping/automapper-internals.js';
import { type FieldDeclaration, getFields } from '../../../common/mapping/field.js';
import { FreeJson } from '../../../common/mapping/free-json.js';
import { DtoValidationPipe } from '../../../common/mapping/validation.js';

// GraphQL's types are read off the DTOs' field declarations, so that a new field appears here by itself.

const SCALARS = { string: String, boolean: Boolean, integer: Int, number: Float, json: FreeJson };
const objectTypes = new Map<Type, Type>();
const enums = new Map<string, object>();

/** The GraphQL type of a response DTO. Derive a nested DTO before the one that holds it. */
export function objectType(name: string, dto: Type): Type {
  const type = deriveType(name, dto, ObjectType(name));
  objectTypes.set(dto, type);
  return type;
}

/** An `input` argument: validated against the DTO and mapped by its profile, as MappedBody does. */
export function MappedInput(name: string, dto: Type<object>, model: Type<object>): ParameterDecorator {
  const type = deriveType(name, dto, InputType(name));
  return Args(
    'input',
    { type: () => type },
    new DtoValidationPipe(dto),
    MapPipe(dto, model, withClassNames(dto, model)),
  );
}

/** The same for a DTO whose fields are the arguments. There, null means the same as absent. */
export function MappedArgs(dto: Type<object>, model: Type<object>): ParameterDecorator {
  const type = deriveType(dto.name, dto, ArgsType());
  const names = getFields(dto);
  const given = {
    transform: (args: object) =>
      Object.fromEntries(Object.entries(args).filter(([name, value]) => names.has(name) && value !== null)),
  };
  return Args(
    { type: () => type },
    given,
    new DtoValidationPipe(dto),
    MapPipe(dto, model, withClassNames(dto, model)),
  );
}

export function IdArg(name = 'id'): ParameterDecorator {
  return Args(name, { type: () => Int }, ParseIdPipe);
}

function deriveType(name: string, dto: Type, register: ClassDecorator): Type {
  const derived = Object.defineProperty(class extends Object {}, 'name', { value: name }) as Type;
  for (const [member, field] of getFields(dto)) {
    const type = toGraphqlType(name, member, field);
    const options = { nullable: Boolean(field.optional) || field.nullable, description: field.description };
    Field(() => (field.array ? [type] : type), options)(derived.prototype as object, member);
  }
  register(derived);
  return derived;
}

function toGraphqlType(owner: string, member: string, { type, schema }: FieldDeclaration): object {
  if (typeof type !== 'string') return objectTypes.get(type()) ?? type();
  const values = schema?.enum as string[] | undefined;
  // `-due` is no GraphQL name, so a sort stays text.
  if (!values?.every((value) => /^\w+$/.test(value))) return SCALARS[type];
  const known = enums.get(values.join());
  if (known) return known;
  const created = Object.fromEntries(values.map((value) => [value, value]));
  registerEnumType(created, { name: owner + member.replace(/^./, (first) => first.toUpperCase()) });
  enums.set(values.join(), created);
  return created;
}
