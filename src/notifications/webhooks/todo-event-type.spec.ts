import { expect, it } from 'vitest';
import { aTodo, NOW } from '../../../test/support/samples.js';
import { getTodoEventType } from './todo-event-type.js';

const [open, done, trashed] = [aTodo(), aTodo({ completed: true }), aTodo({ deletedAt: NOW })];

it.each([
  ['a new todo', undefined, open, 'todo.created'],
  ['a new todo that is already done', undefined, done, 'todo.created'],
  ['an edit', open, open, 'todo.updated'],
  ['a tick', open, done, 'todo.completed'],
  ['an edit of a completed todo', done, done, 'todo.updated'],
  ['trashing', open, trashed, 'todo.deleted'],
  ['deleting a todo that was never in the trash', open, undefined, 'todo.deleted'],
  ['a restore', trashed, open, 'todo.updated'],
  ['a copy made in the trash', undefined, trashed, undefined],
  ['a change in the trash', trashed, trashed, undefined],
  ['emptying the trash', trashed, undefined, undefined],
])('names the webhook event for %s', (_what, before, after, type) => {
  expect(getTodoEventType({ before, after })).toBe(type);
});
