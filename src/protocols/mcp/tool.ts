import type { CallToolResult, ListToolsResult } from '@modelcontextprotocol/server';
import type { Type } from '@nestjs/common';
import type { User } from '../../users/user.entity.js';
import { toInputSchema } from './tool-schema.js';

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
  return {
    name,
    description,
    inputSchema: toInputSchema(input),
    annotations: {
      readOnlyHint: effect === 'reads',
      destructiveHint: effect === 'destroys',
      openWorldHint: false,
    },
  };
}
