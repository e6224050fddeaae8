import type { JSONValue, ListToolsResult } from '@modelcontextprotocol/server';
import type { Type } from '@nestjs/common';
import { MAX_ID } from '../../common/http/parse-id.pipe.js';
import { InvalidInput } from '../../common/http/problem.js';
import { type FieldDeclaration, getFields } from '../../common/mapping/field.js';
import type { JsonObject } from '../../common/text/json.js';

// A tool's schema keeps to the part of JSON Schema that every client takes. Cursor refuses to call a tool with a list
// of types. Gemini refuses a whole request for such a list, for a keyword or format that it does not know, and for an
// object with no properties. So null is not offered, though the DTOs still take it, and free JSON is offered as text.

const LIMIT_KEYWORDS = ['minimum', 'maximum', 'minLength', 'maxLength'];

export function toInputSchema(dto: Type): ListToolsResult['tools'][number]['inputSchema'] {
  const fields = [...getFields(dto)];
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(([name, field]) => [name, toFieldSchema(field)])),
    required: fields.filter(([, { optional }]) => !optional).map(([name]) => name),
  };
}

/** Parses each free JSON field that came as text. One that came as an object is left as it is. */
export function parseJsonArguments(dto: Type, args: JsonObject = {}): JsonObject {
  const parsed = { ...args };
  for (const [name, { type }] of getFields(dto)) {
    const value = args[name];
    if (type !== 'json' || typeof value !== 'string') continue;
    try {
      parsed[name] = JSON.parse(value);
    } catch {
      throw InvalidInput.at(name, 'must be a JSON object, such as {"key": "value"}');
    }
  }
  return parsed;
}

function toFieldSchema(field: FieldDeclaration): Record<string, JSONValue> {
  const schema = field.array ? { type: 'array', items: toValueSchema(field) } : toValueSchema(field);
  const notes = [field.type === 'json' && 'A JSON object, written as text', field.description];
  const description = notes.filter(Boolean).join('. ');
  return { ...schema, ...(description && { description }) };
}

function toValueSchema({ type, schema = {} }: FieldDeclaration): Record<string, JSONValue> {
  if (typeof type !== 'string') return toInputSchema(type()) as Record<string, JSONValue>;
  if (type === 'json') return { type: 'string' };
  const limits = Object.entries(schema).filter(
    ([keyword, value]) => LIMIT_KEYWORDS.includes(keyword) && value !== undefined && value !== MAX_ID,
  );
  const choices = (schema.enum as (string | null)[] | undefined)?.filter((choice) => choice !== null);
  return {
    type,
    ...(Object.fromEntries(limits) as Record<string, number>),
    ...(choices && { enum: choices }),
  };
}
