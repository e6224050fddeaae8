import { type ArgumentMetadata, type Type, type ValidationError, ValidationPipe } from '@nestjs/common';
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import { type FieldError, InvalidInput } from '../http/problem.js';
import { getFields, sealed } from './field.js';

const echoes = new WeakMap<object, object>();

/** Marks a response DTO whose read-only fields these input DTOs accept and ignore. */
export function EchoedTo(...inputs: Type[]): ClassDecorator {
  return (response) => inputs.forEach((input) => echoes.set(input, response));
}

/**
 * Validates against the DTO it is given. Nest's own pipe would validate against the parameter's type,
 * which after MapPipe is the entity.
 */
export class DtoValidationPipe<Dto extends object> extends ValidationPipe {
  constructor(private readonly dto: Type<Dto>) {
    super({
      expectedType: dto,
      transform: true,
      forbidUnknownValues: false,
      validatorPackage: validator,
      transformerPackage: transformer,
      exceptionFactory: (errors) => new InvalidInput(...errors.map(toFieldError)),
    });
  }

  override async transform(input: unknown = {}, metadata: ArgumentMetadata = { type: 'body' }): Promise<Dto> {
    if (!validator.isObject(input)) throw InvalidInput.at(metadata.type, 'must be a JSON object');
    const { known, unknown } = this.sort(input, metadata.type === 'query' ? 'query parameter' : 'field');
    const dto = (await super.transform(known, metadata).catch((error: unknown) => {
      throw error instanceof InvalidInput ? new InvalidInput(...(error.errors ?? []), ...unknown) : error;
    })) as Dto;
    if (unknown.length > 0) throw new InvalidInput(...unknown);
    return dto;
  }

  /** Not `forbidNonWhitelisted`, which cannot ignore some names, and overlooks ones such as `toString`. */
  private sort(input: object, noun: string): { known: object; unknown: FieldError[] } {
    const fields = getFields(this.dto);
    const echoed = getFields(echoes.get(this.dto) ?? this.dto);
    const known: Record<string, unknown> = {};
    const unknown: FieldError[] = [];
    for (const [name, value] of Object.entries(input)) {
      // An undefined field is an absent one. Kept, it would override a default wherever the DTO is spread.
      if (value === undefined) continue;
      if (fields.has(name)) known[name] = sealed(value);
      else if (!echoed.has(name)) unknown.push(unknownField(name, noun));
    }
    return { known, unknown };
  }
}

/** Validates input that did not come as a request's body: a command's arguments, a row of a file. */
export function validate<Dto extends object>(dto: Type<Dto>, input: unknown): Promise<Dto> {
  return new DtoValidationPipe(dto).transform(input);
}

export function unknownField(name: string, noun: string): FieldError {
  const field = name.slice(0, 100).toWellFormed();
  return { field, message: `${field} is not a known ${noun}` };
}

function toFieldError({ property, constraints = {} }: ValidationError): FieldError {
  // A field's own message follows its name; those of class-validator's decorators include it.
  const message = constraints.field
    ? `${property} ${constraints.field}`
    : Object.values(constraints).join('; ');
  return { field: property, message };
}
