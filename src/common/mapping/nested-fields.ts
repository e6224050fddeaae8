import type { Type } from '@nestjs/common';
import { InvalidInput, Problem } from '../http/problem.js';
import { joinPath } from '../text/json-paths.js';
import { isRecord } from '../text/json.js';
import { getFields, readFields } from './field.js';
import { unknownField } from './validation.js';

/** Validates input whose DTO has others inside it. An error names the whole path, such as `lists[0].name`. */
export function readNestedFields<Dto extends object>(dto: Type<Dto>, input: unknown, path = ''): Dto {
  if (!isRecord(input)) throw InvalidInput.at(path || 'body', 'must be a JSON object');
  const fields = getFields(dto);
  let result: Record<string, unknown>;
  try {
    const unknown = Object.keys(input).find((name) => !fields.has(name));
    if (unknown !== undefined) throw new InvalidInput(unknownField(unknown, 'field'));
    result = readFields(dto, input) as Record<string, unknown>;
  } catch (error) {
    throw locateError(error, path);
  }
  for (const [name, { type, array }] of fields) {
    const value = result[name];
    if (typeof type === 'string' || !value) continue;
    const inner = type() as Type<object>;
    const at = joinPath(path, name);
    result[name] = array
      ? (value as unknown[]).map((item, index) => readNestedFields(inner, item, joinPath(at, index)))
      : readNestedFields(inner, value, at);
  }
  return result as Dto;
}

/** Makes a refusal say which part of the input it is about. Any other error is returned as it is. */
export function locateError(error: unknown, path: string): unknown {
  if (!(error instanceof Problem) || error.status >= 500 || !path) return error;
  const [first] = error.errors ?? [];
  if (!first) return InvalidInput.at(path, `is refused: ${error.message.replace(/\.$/, '')}`);
  return new InvalidInput({ field: joinPath(path, first.field), message: joinPath(path, first.message) });
}
