import { beforeEach, vi } from 'vitest';
import type { List } from '../../src/lists/list.entity.js';
import type { Todo } from '../../src/todos/todo.entity.js';
import type { Draft } from '../../src/transfer/import/drafts.js';
import type { User } from '../../src/users/user.entity.js';

/** The moment at which `freezeTime` stops the clock: a Monday. */
export const NOW = '2027-03-01T09:00:00.000Z';
export const EARLIER = '2027-01-01T00:00:00.000Z';

/** Stops `Date` at NOW for each test of the suite. Timers still run. */
export function freezeTime() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(NOW) });
    return () => vi.useRealTimers();
  });
}

export const ann: User = {
  id: 7,
  local: false,
  email: 'ann@example.com',
  name: 'Ann',
  role: 'user',
  emailConfirmed: true,
  legacyEmail: false,
  formerEmail: null,
  disabled: false,
  timeZone: 'Asia/Tokyo',
  createdAt: EARLIER,
};
export const bob: User = { ...ann, id: 8, email: 'bob@example.com', name: 'Bob' };
export const admin: User = { ...ann, id: 9, email: 'admin@example.com', name: 'Admin', role: 'admin' };
export const localUser: User = { ...ann, id: 1, local: true, email: null, name: 'Local user' };

/** List 3, which Ann owns. */
export function aList(values: Partial<List> = {}) {
  const list = { id: 3, ownerId: ann.id, inbox: false, name: 'Work', color: null, archived: false };
  return { ...list, version: 1, role: 'owner', ...values } as List;
}

/** Todo 1, which Ann made in list 3. */
export function aTodo(values: Partial<Todo> = {}): Todo {
  return {
    id: 1,
    listId: 3,
    parentId: null,
    assigneeId: null,
    title: 'Stored',
    completed: false,
    order: 1,
    notes: '',
    priority: 'none',
    labels: [],
    extra: {},
    due: null,
    start: null,
    skipMissed: false,
    seriesDue: null,
    timeZone: 'UTC',
    recurrence: null,
    repeatFrom: 'due',
    seriesStart: null,
    occurrence: null,
    nextId: null,
    version: 3,
    createdBy: ann.id,
    updatedBy: ann.id,
    createdAt: EARLIER,
    updatedAt: EARLIER,
    completedAt: null,
    deletedAt: null,
    ...values,
  };
}

/** An import's draft of this todo. Its title is its fingerprint. */
export function aDraft(todo: Partial<Todo>, values: Partial<Draft> = {}): Draft {
  return { line: 1, todo, comments: [], fingerprint: todo.title ?? '', ...values };
}
