import type { JsonObject } from '../../../common/text/json.js';
import { JSON_VERSION } from '../../formats/json-version.js';
import type { Writer } from './writer.js';

/** Each list and each todo has a line of its own. */
export const jsonWriter: Writer<{ todos: number; comments: number }> = {
  createState: () => ({ todos: 0, comments: 0 }),

  header({ database, jsonKeys }, lists) {
    const lines = lists.map((list) => JSON.stringify(list, jsonKeys.list)).join(',\n');
    return `{"format":"tickbox","version":${JSON_VERSION},"database":"${database}","lists":[\n${lines}\n],"todos":[`;
  },

  todo({ todo }, written, { userId, jsonKeys }) {
    const values: JsonObject = { ...todo, assignedToMe: todo.assigneeId === userId || undefined };
    const json = JSON.stringify(Object.fromEntries(jsonKeys.todo.map((key) => [key, values[key]])));
    const separator = written.todos++ > 0 ? ',\n' : '\n';
    written.comments = 0;
    return `${separator}${json.slice(0, -1)},"comments":[`;
  },

  comment({ body, createdAt, updatedAt }, written) {
    const separator = written.comments++ > 0 ? ',' : '';
    return separator + JSON.stringify({ body, createdAt, updatedAt });
  },

  afterComments: () => ']}',
  footer: '\n]}\n',
};
