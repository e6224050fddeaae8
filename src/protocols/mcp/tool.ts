import type { CallToolResult, JSONValue, ListToolsResult } from '@modelcontextprotocol/server';
import type { Type } from '@nestjs/common';
import { MAX_ID } from '../../common/http/parse-id.pipe.js';
import { type FieldDeclaration, getFields } from '../../common/mapping/field.js';
import type { User } from '../../users/user.entity.js';

/** One thing that an assistant can do. Its arguments are a DTO, which also gives their schema. */
export interface Tool<Input extends object = object> {
  name: string;
  description: string;
  /** Whether it only reads, adds to what is there, or overwrites or removes some of it. */
  effect: 'reads' | 'adds' | 'destroys';
  input: Type<Input>;
  run(actor: User, input: Input): Promise<object>;
}

/** Lets `run` take its type from `input`. */
export function defineTool<Input extends object>(definition: Tool<Input>): Tool {
  return definition;
}

/** The tools as one caller has them, here or on another server. */
export interface Toolbox {
  list(): Promise<ListToolsResult>;
  call(name: string, args?: Record<string, unknown>): Promise<CallToolResult>;
}

export function describeTool({ name, description, effect, input }: Tool): ListToolsResult['tools'][number] {
  const fields = [...getFields(input)];
  return {
    name,
    description,
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries(fields.map(([member, field]) => [member, toJsonSchema(field)])),
      required: fields.filter(([, { optional }]) => !optional).map(([member]) => member),
      additionalProperties: false,
    },
    annotations: {
      readOnlyHint: effect === 'reads',
      destructiveHint: effect === 'destroys',
      openWorldHint: false,
    },
  };
}

function toJsonSchema({
  type,
  schema,
  array,
  nullable,
  description,
}: FieldDeclaration): Record<string, JSONValue> {
  const kind = typeof type === 'string' && type !== 'json' ? type : 'object';
  const keywords = Object.entries<unknown>({ ...schema, description }).filter(
    ([, value]) => value !== undefined && value !== MAX_ID,
  );
  const item = {
    type: nullable ? [kind, 'null'] : kind,
    ...(Object.fromEntries(keywords) as Record<string, JSONValue>),
  };
  return array ? { type: 'array', items: item } : item;
}
