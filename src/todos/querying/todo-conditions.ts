import { type FindOptionsWhere, IsNull } from 'typeorm';
import { searchable } from '../../common/text/folding.js';
import { addDays, dayIn, startOf } from '../../common/time/calendar.js';
import { now } from '../../common/time/instant.js';
import { isDay } from '../../common/time/rfc3339.js';
import { type Action, allowing, listsAllowing } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { dueKey, labelKeys } from './derived-columns.js';
import { rankOf } from './priority.js';
import type { TodoFilter } from './todo-query.js';

/** Conditions on the alias `todo`, all of which must hold. They read alike in a query builder and in plain SQL. */
export class Conditions {
  readonly where: string[] = [];
  readonly parameters: Record<string, unknown> = {};
  private bound = 0;

  add(condition: string): void {
    this.where.push(`(${condition})`);
  }

  /** Gives the placeholder for a value. */
  bind(value: unknown): string {
    const name = `p${++this.bound}`;
    this.parameters[name] = value;
    return `:${name}`;
  }

  get sql(): string {
    return this.where.join(' AND ');
  }
}

/** As a `where`: the todos outside the trash that the actor may read. */
export function visibleTo(actor: User): FindOptionsWhere<Todo> {
  return { listId: allowing(actor, 'read'), deletedAt: IsNull() };
}

/** A filter as SQL, within the lists where the actor may do this. */
export function conditionsOf(actor: User, filter: TodoFilter, action: Action = 'read'): Conditions {
  const conditions = new Conditions();
  conditions.parameters.actorId = actor.id;
  conditions.add(`todo."listId" IN ${listsAllowing(action)}`);
  conditions.add(`todo."deletedAt" ${filter.trashed ? 'IS NOT NULL' : 'IS NULL'}`);
  addExact(conditions, filter);
  addText(conditions, filter);
  addDue(conditions, filter, actor.timeZone);
  return conditions;
}

function addExact(conditions: Conditions, filter: TodoFilter): void {
  for (const name of ['completed', 'listId', 'assigneeId', 'parentId'] as const) {
    const value = filter[name];
    if (value === 'none') conditions.add(`todo."${name}" IS NULL`);
    else if (value !== undefined) conditions.add(`todo."${name}" = ${conditions.bind(value)}`);
  }
  if (filter.priority) conditions.add(`todo."priority" = ${conditions.bind(rankOf(filter.priority))}`);
}

function addText(conditions: Conditions, { label = [], q = '' }: TodoFilter): void {
  const addContains = (column: string, text: string): void => {
    const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`;
    conditions.add(`todo."${column}" LIKE ${conditions.bind(pattern)} ESCAPE '!'`);
  };
  for (const name of label) addContains('labelKeys', labelKeys([name]));
  for (const word of new Set(searchable(q).match(/\S+/g))) addContains('searchText', word);
}

function addDue(conditions: Conditions, { dueFrom, dueTo, overdue }: TodoFilter, zone: string): void {
  if (dueFrom) {
    const start = Date.parse(isDay(dueFrom) ? startOf(dueFrom, zone) : dueFrom);
    conditions.add(dueBound(conditions, '>=', dayIn(dueFrom, zone), start));
  }
  if (dueTo) {
    const end = isDay(dueTo) ? Date.parse(startOf(addDays(dueTo, 1), zone)) - 1 : Date.parse(dueTo);
    conditions.add(dueBound(conditions, '<=', dayIn(dueTo, zone), end));
  }
  if (overdue !== undefined) {
    const passed = dueBound(conditions, '<=', addDays(dayIn(now(), zone), -1), Date.now() - 1);
    const late = `todo."completed" = ${conditions.bind(false)} AND ${passed}`;
    conditions.add(overdue ? late : `NOT (${late})`);
  }
}

/** Days are compared with a day and instants with an instant. The first term lets an index narrow the search. */
function dueBound(conditions: Conditions, operator: '>=' | '<=', day: string, instant: number): string {
  const key = (bound: number): string => `todo."dueAscending" ${operator} ${conditions.bind(bound)}`;
  const outer = (operator === '>=' ? Math.min : Math.max)(dueKey(day), instant);
  const days = `LENGTH(todo."due") = 10 AND ${key(dueKey(day))}`;
  const instants = `LENGTH(todo."due") > 10 AND ${key(instant)}`;
  return `${key(outer)} AND (${days} OR ${instants})`;
}
