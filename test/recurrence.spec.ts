import { describe, expect, it } from 'vitest';
import { shareServer } from './support/app.js';
import { anInstant } from './support/client.js';

const startShared = shareServer();

describe('completing a recurring todo', () => {
  it('creates the next exactly once, with its labels and its subtasks unticked', async () => {
    const { api } = await startShared();
    const todo = await api.add('Rent', {
      due: '2027-01-31',
      recurrence: 'rrule:freq=monthly',
      labels: ['bills'],
    });
    const step = await api.add('Transfer', { parentId: todo.id, completed: true, due: '2027-01-30' });
    await api.add('Check', { parentId: step.id });

    const answers = await Promise.all(
      Array.from({ length: 10 }, () => api.change(todo, { completed: true })),
    );

    expect(new Set(answers.map(({ nextId }) => nextId))).toEqual(new Set([4]));
    expect(await api.read('/todos/4')).toEqual({
      ...todo,
      id: 4,
      url: `${api.url}/todos/4`,
      due: '2027-02-28',
      recurrence: 'FREQ=MONTHLY',
      occurrence: 2,
      createdAt: anInstant,
      updatedAt: anInstant,
    });
    expect((await api.read('/todos?sort=createdAt')).slice(4)).toMatchObject([
      { title: 'Transfer', parentId: 4, completed: false, due: '2027-02-27' },
      { title: 'Check', parentId: 5, due: null },
    ]);

    await api.change(todo, { completed: false });
    await api.change(todo, { completed: true });
    expect(await api.titles('completed=false&sort=createdAt')).toEqual(['Rent', 'Transfer', 'Check']);
  });

  it('keeps its anchor until the date or the rule really changes', async () => {
    const { api } = await startShared();
    const first = await api.add('Rent', { due: '2027-01-31', recurrence: 'FREQ=MONTHLY' });
    const next = await api.read(`/todos/${(await api.change(first, { completed: true })).nextId}`);

    expect(await api.ok('PUT', next.url, next)).toMatchObject({ seriesStart: '2027-01-31', occurrence: 2 });
    expect(await api.change(next, { due: '2027-02-15' })).toMatchObject({
      seriesStart: '2027-02-15',
      occurrence: 1,
    });
    expect((await api.patch(next.url, { due: null })).body.detail).toBe('recurrence needs a due date.');
    expect(await api.change(next, { recurrence: null })).toMatchObject({
      seriesStart: null,
      occurrence: null,
    });
  });
});

describe('a rule', () => {
  it('is refused with its cause', async () => {
    const { api } = await startShared();
    for (const [recurrence, cause] of Object.entries({
      'FREQ=HOURLY': 'finer than daily',
      'FREQ=DAILY;BYHOUR=9,17': 'finer than daily',
      'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30': 'never occurs',
      'FREQ=DAILY;INTERVAL=7;BYDAY=TU': 'never occurs',
      'FREQ=DAILY;UNTIL=20200101': 'never occurs',
      'FREQ=DAILY;UNTIL=20270230': 'invalid UNTIL',
      'FREQ=DAILY;INTERVAL=0': 'invalid INTERVAL',
      'FREQ=DAILY;COUNT=2;UNTIL=20280101': 'both',
      'FREQ=WEEKLY;BYDAY=2TU': 'within a month',
      'FREQ=DAILY;FREQ=WEEKLY': 'twice',
      'FREQ=DAILY\nEXDATE:20270302': 'RFC 5545',
      'INTERVAL=2': 'needs a FREQ',
      weekly: 'RFC 5545',
    })) {
      const { body } = await api.post('/todos', { title: 'Rule', due: '2027-03-01', recurrence });
      expect(body.errors, recurrence).toEqual([
        { field: 'recurrence', message: expect.stringContaining(cause) },
      ]);
    }
  });
});
