import { searchable } from '../../common/text/folding.js';
import { addDays, dayIn, startOf } from '../../common/time/calendar.js';
import { now } from '../../common/time/instant.js';
import { isDay } from '../../common/time/rfc3339.js';
import { type ListRole, LISTS_OF } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import { dueKey, labelKeys } from './derived-columns.js';
import { rankOf } from './priority.js';
import type { TodoFilter } from './todo-query.js';

export const LIVE = 'todo.deletedAt IS NULL';

export function accessibleAs(role: ListRole): string {
  return `todo.listId IN ${LISTS_OF[role]}`;
}

export interface Conditions {
  where: string[];
  parameters: Record<string, unknown>;
}

/** A filter as SQL, within the lists where the actor has at least this role. */
export function conditionsOf(actor: User, filter: TodoFilter, role: ListRole = 'viewer'): Conditions {
  const where = [accessibleAs(role), filter.trashed ? 'todo.deletedAt IS NOT NULL' : LIVE];
  const parameters: Record<string, unknown> = { actorId: actor.id };
  let count = 0;
  const bind = (value: unknown): string => {
    parameters[`p${++count}`] = value;
    return `:p${count}`;
  };
  const contains = (column: string, text: string): string =>
    `${column} LIKE ${bind(`%${text.replace(/[!%_]/g, '!$&')}%`)} ESCAPE '!'`;
  /** Days are compared with a day and instants with an instant. The first term lets an index narrow the search. */
  const due = (operator: '>=' | '<=', day: string, instant: number): string => {
    const outer = (operator === '>=' ? Math.min : Math.max)(dueKey(day), instant);
    const key = `todo.dueAscending ${operator}`;
    return `${key} ${bind(outer)} AND (LENGTH(todo.due) = 10 AND ${key} ${bind(dueKey(day))} OR LENGTH(todo.due) > 10 AND ${key} ${bind(instant)})`;
  };

  for (const name of ['completed', 'listId', 'assigneeId', 'parentId'] as const) {
    const value = filter[name];
    if (value !== undefined) where.push(`todo.${name} ${value === 'none' ? 'IS NULL' : `= ${bind(value)}`}`);
  }
  if (filter.priority) where.push(`todo.priority = ${bind(rankOf(filter.priority))}`);
  for (const label of filter.label ?? []) where.push(contains('todo.labelKeys', labelKeys([label])));
  for (const word of new Set(searchable(filter.q ?? '').match(/\S+/g)))
    where.push(contains('todo.searchText', word));

  const { dueFrom, dueTo, overdue } = filter;
  const zone = actor.timeZone;
  if (dueFrom)
    where.push(
      due('>=', dayIn(dueFrom, zone), Date.parse(isDay(dueFrom) ? startOf(dueFrom, zone) : dueFrom)),
    );
  if (dueTo) {
    const end = isDay(dueTo) ? Date.parse(startOf(addDays(dueTo, 1), zone)) - 1 : Date.parse(dueTo);
    where.push(due('<=', dayIn(dueTo, zone), end));
  }
  if (overdue !== undefined) {
    const late = `todo.completed = ${bind(false)} AND ${due('<=', addDays(dayIn(now(), zone), -1), Date.now() - 1)}`;
    where.push(overdue ? late : `NOT (${late})`);
  }
  return { where, parameters };
}
