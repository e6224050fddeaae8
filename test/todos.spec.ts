import { afterEach, describe, expect, it, vi } from 'vitest';
import { Schedule } from '../src/common/events/schedule.js';
import { DAY } from '../src/common/time/instant.js';
import { shareServer, start } from './support/app.js';
import { anInstant, refusal } from './support/client.js';

const startShared = shareServer();

afterEach(() => vi.useRealTimers());

describe('a todo', () => {
  it('is created with its defaults, and found at its Location', async () => {
    const { api } = await start();
    const { status, headers, body } = await api.post('/todos', { title: 'Buy milk' });

    expect(status).toBe(201);
    expect(body).toEqual({
      id: 1,
      url: `${api.url}/todos/1`,
      title: 'Buy milk',
      completed: false,
      order: 1,
      notes: '',
      priority: 'none',
      labels: [],
      extra: {},
      due: null,
      start: null,
      skipMissed: false,
      timeZone: 'Pacific/Chatham',
      recurrence: null,
      repeatFrom: 'due',
      listId: 1,
      parentId: null,
      assigneeId: null,
      nextId: null,
      seriesStart: null,
      occurrence: null,
      version: 1,
      createdBy: 1,
      updatedBy: 1,
      createdAt: anInstant,
      updatedAt: body.createdAt,
      completedAt: null,
      deletedAt: null,
    });
    expect(await api.read(headers.location!)).toEqual(body);
    expect(await api.read('/todos')).toEqual([body]);
  });

  it('keeps its timestamps to the millisecond, in UTC', async () => {
    const { api } = await startShared();
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-03-01T23:59:59.987Z') });
    const { url } = await api.add('Late');
    expect((await api.read(url)).createdAt).toBe('2027-03-01T23:59:59.987Z');
  });

  it.each([0, -3, 0.1 + 0.2, 1e300, 2 ** 53])('keeps the order %d as given', async (order) => {
    const { api } = await startShared();
    const { url } = await api.add('Placed', { order });
    expect((await api.read(url)).order).toBe(order);
  });

  it('goes after the last by default', async () => {
    const { api } = await startShared();
    await api.add('First', { order: 500 });
    await api.add('Second');
    expect(await api.titles()).toEqual(['First', 'Second']);
  });

  it.each(['PATCH', 'PUT'])('keeps the fields that a %s leaves out', async (method) => {
    const { api } = await startShared();
    const todo = await api.add('Old', { completed: true, notes: 'Keep', priority: 'high', order: 7 });
    const expected = { ...todo, title: 'New', version: 2, updatedAt: anInstant };

    expect(await api.ok(method, todo.url, { title: 'New' })).toEqual(expected);
    expect(await api.read(todo.url)).toEqual(expected);
  });

  it('ignores read-only fields that are sent back', async () => {
    const { api } = await startShared();
    const todo = await api.add('Mine');
    const echoed = { ...todo, id: 99, version: 50, createdAt: 'then', deletedAt: todo.createdAt };
    expect(await api.ok('PUT', todo.url, echoed)).toEqual({ ...todo, version: 2, updatedAt: anInstant });
  });

  it('records when it was completed, until it is unticked', async () => {
    const { api } = await startShared();
    const todo = await api.add('Tick');
    const { completedAt } = await api.change(todo, { completed: true });

    expect(completedAt).toEqual(anInstant);
    expect((await api.change(todo, { completed: true })).completedAt).toBe(completedAt);
    expect((await api.change(todo, { completed: false })).completedAt).toBeNull();
  });

  it('keeps awkward text as it is', async () => {
    const { api } = await startShared();
    const title = `'); DROP TABLE todos; -- :id $1 ? <b>\\ 😀 `;
    await api.add(title);
    await api.add('007');
    expect(await api.titles()).toEqual([title, '007']);
  });

  it('survives a restart', async () => {
    const first = await start();
    await first.api.add('Still here');
    await first.stop();
    const { api } = await start({ database: first.database });
    expect(await api.titles()).toEqual(['Still here']);
  });
});

describe('the trash', () => {
  it('hides a todo until it is restored', async () => {
    const { api } = await startShared();
    const todo = await api.add('Oops');

    expect(await api.ok('DELETE', todo.url)).toEqual({
      ...todo,
      version: 2,
      updatedAt: anInstant,
      deletedAt: anInstant,
    });
    for (const answer of [
      await api.get(todo.url),
      await api.patch(todo.url, {}),
      await api.delete(todo.url),
    ]) {
      expect(refusal(answer)).toEqual([404, 'not_found']);
    }
    expect([await api.titles(), await api.titles('trashed=true')]).toEqual([[], ['Oops']]);

    expect(await api.ok('POST', `${todo.url}/restore`)).toEqual({
      ...todo,
      version: 3,
      updatedAt: anInstant,
    });
    expect([await api.titles(), await api.titles('trashed=true')]).toEqual([['Oops'], []]);
  });

  it('takes only what matches the filters of DELETE /todos', async () => {
    const { api } = await startShared();
    await api.add('Open');
    await api.add('Done', { completed: true });

    expect(refusal(await api.delete('/todos?complete=true'))).toEqual([400, 'invalid_input', 'complete']);
    expect((await api.delete('/todos?completed=true')).status).toBe(204);
    expect([await api.titles(), await api.titles('trashed=true')]).toEqual([['Open'], ['Done']]);
  });

  it('is emptied for good, and no id is used again', async () => {
    const { api } = await startShared();
    await api.add('Kept');
    const gone = await api.add('Gone');
    await api.delete(gone.url);

    expect(refusal(await api.delete('/trash?id=1'))).toEqual([400, 'invalid_input', 'id']);
    expect((await api.delete('/trash')).status).toBe(204);
    expect(refusal(await api.post(`${gone.url}/restore`))).toEqual([404, 'not_found']);
    expect((await api.add('New')).id).toBe(gone.id + 1);
    expect(await api.titles()).toEqual(['Kept', 'New']);
  });

  it('keeps todos for 30 days', async () => {
    const { api, app } = await startShared();
    vi.useFakeTimers({ toFake: ['Date'] });
    await api.delete((await api.add('Older')).url);
    vi.advanceTimersByTime(2 * DAY);
    await api.delete((await api.add('Newer')).url);
    vi.advanceTimersByTime(29 * DAY);

    await app.get(Schedule).runAll();
    expect(await api.titles('trashed=true')).toEqual(['Newer']);
  });
});
