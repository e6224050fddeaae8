import { type FindOptionsWhere, IsNull } from 'typeorm';
import { nowInMs } from '../../common/time/clock.js';
import { DAY, now } from '../../common/time/instant.js';
import { type Action, allowing, listsAllowing } from '../../lists/access/permissions.js';
import { addDays, dayIn, isDay, startOfDay } from '../../shared/calendar.js';
import { rankPriority } from '../../shared/priority.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import type { TodoFilter } from './todo-query.js';
import type { Sort } from './todo-sort.js';

/** Conditions on the alias `todo`, all of which must hold. They read alike in a query builder and in plain SQL. */
export class Conditions {
  readonly where: string[] = [];
  readonly parameters: Record<string, unknown> = {};
  private bound = 0;

  /** Two sets of conditions in one query need different prefixes for their parameters. */
  constructor(private readonly prefix = 'p') {}

  add(condition: string): void {
    this.where.push(`(${condition})`);
  }

  /** Returns the placeholder for a value. */
  bind(value: unknown): string {
    const name = `${this.prefix}${++this.bound}`;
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

/** Words and labels are not among the conditions: SearchService looks for those. */
export type PlainFilter = TodoFilter & { q?: undefined; label?: undefined };

/** Which lists, and whether in their trash. Every index that begins with the list can tell. */
export type Scope = Pick<TodoFilter, 'listId' | 'archived' | 'trashed'>;

/** A filter as SQL, within the lists where the actor may do this. */
export function buildConditions(actor: User, filter: PlainFilter, action: Action = 'read'): Conditions {
  const conditions = buildScope(actor, filter, action);
  addFilters(conditions, actor, filter);
  return conditions;
}

export function buildScope(
  actor: User,
  { listId, archived, trashed }: Scope,
  action: Action = 'read',
): Conditions {
  const conditions = withinLists(actor, action, archived);
  conditions.add(`todo."deletedAt" ${trashed ? 'IS NOT NULL' : 'IS NULL'}`);
  if (listId !== undefined) conditions.add(`todo."listId" = ${conditions.bind(listId)}`);
  return conditions;
}

export function withinLists(actor: User, action: Action, archived?: boolean): Conditions {
  const conditions = new Conditions();
  conditions.parameters.actorId = actor.id;
  let lists = listsAllowing(action);
  if (archived !== undefined)
    lists = `(SELECT "id" FROM "lists" WHERE "id" IN ${lists} AND "archived" = ${conditions.bind(archived)})`;
  conditions.add(`todo."listId" IN ${lists}`);
  return conditions;
}

/** All of a filter but its scope, words and labels. */
export function addFilters(conditions: Conditions, actor: User, filter: TodoFilter): void {
  for (const name of ['completed', 'assigneeId', 'parentId'] as const) {
    const value = filter[name];
    if (value === 'none') conditions.add(`todo."${name}" IS NULL`);
    else if (value !== undefined) conditions.add(`todo."${name}" = ${conditions.bind(value)}`);
  }
  if (filter.priority) conditions.add(`todo."priority" = ${conditions.bind(rankPriority(filter.priority))}`);
  addDue(conditions, filter, actor.timeZone);
  if (filter.started !== undefined) addStarted(conditions, filter.started, actor.timeZone);
}

/** Whether an index answers the filter, in this sort or for a count, without a look at every row. */
export function isIndexed(filter: TodoFilter, sort?: Sort): filter is PlainFilter {
  const { q, label, parentId, assigneeId, priority, dueFrom, dueTo, overdue, started } = filter;
  if (q !== undefined || label !== undefined) return false;
  if (typeof parentId === 'number') return true;
  // A page of todos that are not subtasks is soon full.
  if (parentId === 'none' && !sort) return false;
  if (assigneeId || priority || overdue === false || started !== undefined) return false;
  // The index by order holds the due date too.
  return !(dueFrom ?? dueTo ?? overdue) || sort === 'order' || sort === 'due';
}

function addDue(conditions: Conditions, { dueFrom, dueTo, overdue }: TodoFilter, zone: string): void {
  if (dueFrom) {
    const start = Date.parse(isDay(dueFrom) ? startOfDay(dueFrom, zone) : dueFrom);
    conditions.add(dueBound(conditions, '>=', dayIn(dueFrom, zone), start));
  }
  if (dueTo) {
    const end = isDay(dueTo) ? Date.parse(startOfDay(addDays(dueTo, 1), zone)) - 1 : Date.parse(dueTo);
    conditions.add(dueBound(conditions, '<=', dayIn(dueTo, zone), end));
  }
  if (overdue !== undefined) {
    const passed = dueBound(conditions, '<=', addDays(dayIn(now(), zone), -1), nowInMs() - 1);
    const late = `todo."completed" = ${conditions.bind(false)} AND ${passed}`;
    conditions.add(overdue ? late : `NOT (${late})`);
  }
}

function addStarted(conditions: Conditions, started: boolean, zone: string): void {
  const at = now();
  const limit = `CASE LENGTH(todo."start") WHEN 10 THEN ${conditions.bind(dayIn(at, zone))} ELSE ${conditions.bind(at)} END`;
  conditions.add(started ? `todo."start" IS NULL OR todo."start" <= ${limit}` : `todo."start" > ${limit}`);
}

/** Days are compared with a day and instants with an instant. The first term lets an index narrow the search. */
function dueBound(conditions: Conditions, operator: '>=' | '<=', day: string, instant: number): string {
  const key = (bound: number): string => `todo."dueAscending" ${operator} ${conditions.bind(bound)}`;
  // Whatever the todo's zone, a day's key lies within that day in UTC.
  const edge = Date.parse(day) + (operator === '>=' ? 0 : DAY - 1);
  const outer = (operator === '>=' ? Math.min : Math.max)(edge, instant);
  const days = `LENGTH(todo."due") = 10 AND ${key(edge)}`;
  const instants = `LENGTH(todo."due") > 10 AND ${key(instant)}`;
  return `${key(outer)} AND (${days} OR ${instants})`;
}
