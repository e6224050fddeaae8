import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries, valueOf, vtodo } from '../../../../test/support/ical.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { RemindersService } from '../../../notifications/reminders/reminders.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { EntriesRepository } from '../store/entries.repository.js';
import type { ObjectRow } from '../store/object.entity.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { takeSnapshot } from '../vtodo/snapshot.js';
import { ObjectReader } from './object-reader.js';

const text = vtodo('u1', 'SUMMARY:Old', 'LOCATION:Home');

async function setUp(todo: Todo, row?: Partial<ObjectRow>) {
  const { service, mock } = await createUnit(ObjectReader);
  stubEntries(mock(EntriesRepository), [anEntry(), anEntry({ id: 2 })]);
  mock(TodoReader).findByIds.mockResolvedValue([todo]);
  mock(RemindersService).findOwn.mockResolvedValue([]);
  const baseline = takeSnapshot(aTodo({ title: 'Old' }), 'u1', null);
  mock(ObjectsRepository).findByTodoIds.mockResolvedValue(
    row ? [{ todoId: 1, text, baseline, version: 3, ...row } as ObjectRow] : [],
  );
  return { mock, served: async () => (await service.findByName(ann, 3, 'u1.ics'))?.content.text };
}

describe('ObjectReader', () => {
  it("writes a todo that no client has, with its parent's UID", async () => {
    const { served } = await setUp(aTodo({ parentId: 2 }));

    expect(valueOf((await served())!, 'RELATED-TO')).toBe('u2');
  });

  it('reads again when the text is newer than the todo, and so gives it as it was sent', async () => {
    const { served, mock } = await setUp(aTodo({ title: 'Old', version: 4 }), { version: 4 });
    mock(TodoReader).findByIds.mockResolvedValueOnce([aTodo({ title: 'Older' })]);

    expect(await served()).toBe(text);
  });

  it('gives nothing for a todo that has just left the list', async () => {
    expect(await (await setUp(aTodo({ listId: 4 }), {})).served()).toBeUndefined();
  });
});
