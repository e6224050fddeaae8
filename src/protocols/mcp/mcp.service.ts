import type { CallToolResult } from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { withChangeSource } from '../../common/events/change-source.js';
import { type ErrorLog, toProblem } from '../../common/http/problem.filter.js';
import { Forbidden, Problem } from '../../common/http/problem.js';
import { validate } from '../../common/mapping/validation.js';
import { now } from '../../common/time/instant.js';
import { toWallTime } from '../../shared/calendar.js';
import type { User } from '../../users/user.entity.js';
import { CommentAndListTools } from './comment-and-list-tools.js';
import { ReadingTools } from './reading-tools.js';
import { TodoTools } from './todo-tools.js';
import type { JsonObject } from '../../common/text/json.js';
import { parseJsonArguments } from './tool-schema.js';
import { describeTool, type Tool, type Toolbox } from './tool.js';

/** What the assistant should do about an error, by its code, where the message does not say. */
const ADVICE: Record<string, string | undefined> = {
  invalid_input: "Correct the arguments by the tool's schema, and call it again.",
  not_found: 'Look the id up with find_todos (with trashed, for the trash) or list_lists.',
  forbidden: "list_lists shows the user's role in each list.",
};

@Injectable()
export class McpService {
  private readonly readingTools: Tool[];
  private readonly writingTools: Tool[];

  constructor(reading: ReadingTools, todos: TodoTools, commentsAndLists: CommentAndListTools) {
    this.readingTools = reading.all;
    this.writingTools = [...todos.all, ...commentsAndLists.all];
  }

  /** `getActor` is called for each tool call, since a connection may outlast a change to the account. */
  toolbox(getActor: () => Promise<User>, readOnly: boolean, log: ErrorLog): Toolbox {
    const tools = readOnly ? this.readingTools : [...this.readingTools, ...this.writingTools];
    const oneAtATime = pLimit(1);
    const run = async (name: string, args?: JsonObject): Promise<object> => {
      const actor = await getActor();
      const tool = this.findTool(name, tools);
      const input = await validate(tool.input, parseJsonArguments(tool.input, args));
      // Here and not on the controller, since calls also come over standard input.
      const result = await withChangeSource('mcp', () => tool.run(actor, input));
      return { ...describeToday(actor), ...result };
    };
    return {
      list: () => Promise.resolve({ tools: tools.map(describeTool) }),
      call: (name, args) =>
        oneAtATime(run, name, args).then(
          (result) => ({ content: [{ type: 'text', text: JSON.stringify(result) }] }),
          (error: unknown) => toErrorResult(toProblem(error, log)),
        ),
    };
  }

  private findTool(name: string, offered: Tool[]): Tool {
    const isNamed = (each: Tool): boolean => each.name === name;
    const found = offered.find(isNamed);
    if (found) return found;
    if (this.writingTools.some(isNamed))
      throw new Forbidden(
        'This API key can only read. The user must give you one that may write.',
        'read_only_key',
      );
    throw new Problem(
      404,
      'unknown_tool',
      `There is no such tool. There are ${offered.map((each) => each.name).join(', ')}.`,
    );
  }
}

function describeToday({ timeZone }: User): object {
  const { day, time = '' } = toWallTime(now(), timeZone);
  const weekday = new Date(day).toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' });
  return { today: day, weekday, time: time.slice(0, 5), timeZone };
}

function toErrorResult({ message, code }: Problem): CallToolResult {
  return {
    isError: true,
    content: [{ type: 'text', text: [message, ADVICE[code]].filter(Boolean).join(' ') }],
  };
}
