import { DataSource } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Events } from '../src/common/events/events.js';
import { Schedule } from '../src/common/events/schedule.js';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY, fromNow } from '../src/common/time/instant.js';
import { ListEmptying } from '../src/lists/list.events.js';
import { setClock, shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { listen } from './support/events.js';
import { sharedList } from './support/sharing.js';
import { expectReplicasToConverge } from './support/sync-model.js';

const startShared = shareServer();

describe('/changes', () => {
  it('keeps the replicas of several users equal to what the routes return', async () => {
    const { api, signUp } = await startShared();
    await expectReplicasToConverge(
      1,
      await Promise.all(['ann', 'bob', 'cy', 'di'].map((name) => signUp(name))),
      [api],
    );
  });

  it('sends a former member only deletes, even for changes made while they belonged', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const { cursor } = await bob.read('/changes');
    const todo = await ann.add('Seen', { listId });
    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    await ann.add('Unseen', { listId });
    expect((await bob.read(`/changes?since=${cursor}`)).changes).toEqual([
      { type: 'todo', id: todo.id, op: 'delete' },
      { type: 'list', id: listId, op: 'delete' },
    ]);
  });

  it('deletes a todo that came into a list while that was being deleted', async () => {
    const { app, ann, bob, listId } = await sharedList();
    let late = { id: 0, cursor: '' };
    app.get(Events).on(ListEmptying, async () => {
      const { id } = await bob.add('Late', { listId });
      late = { id, cursor: (await bob.read('/changes')).cursor };
    });
    await ann.ok('DELETE', `/lists/${listId}`);
    const { changes } = await bob.read(`/changes?since=${late.cursor}`);
    expect(changes).toContainEqual({ type: 'todo', id: late.id, op: 'delete' });
  });

  it('deletes a list with its todos and their comments', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    await ann.ok('POST', `${(await ann.add('Todo', { listId })).url}/comments`, { body: 'Hello' });
    const { cursor } = await bob.read('/changes');
    await ann.ok('DELETE', `/lists/${listId}`);
    const { changes } = await bob.read(`/changes?since=${cursor}`);
    expect(changes.map(({ op, type }: any) => `${op} ${type}`).sort()).toEqual([
      'delete comment',
      'delete list',
      'delete todo',
    ]);
  });

  it('sends only the types asked for, and refuses their cursor with others', async () => {
    const { ann, listId } = await sharedList(startShared);
    const todo = await ann.add('Todo', { listId });
    const first = await ann.ok('POST', `${todo.url}/comments`, { body: 'First' });
    const start = await ann.read('/changes?types=comment');
    await ann.add('Unwanted');
    const second = await ann.ok('POST', `${todo.url}/comments`, { body: 'Second' });
    const next = await ann.read(`/changes?since=${start.cursor}`);

    expect([...start.changes, ...next.changes]).toEqual(
      [first, second].map((data) => ({ type: 'comment', id: data.id, op: 'upsert', data })),
    );
    await expect(ann.read(`/changes?since=${next.cursor}&types=todo`)).rejects.toThrow('those of the cursor');
    await expect(ann.read('/changes?types=todos')).rejects.toThrow(
      /one or more of .*list, .*todo, .*comment/,
    );
  });

  it('clears old entries, and refuses only the cursors that needed them', async () => {
    const { api, app } = await start();
    const old = (await api.read('/changes')).cursor;
    await api.add('Todo');
    const current = (await api.read(`/changes?since=${old}`)).cursor;
    setClock(nowInMs() + 31 * DAY);
    await app.get(Schedule).runAll();

    expect(await app.get(DataSource).query('SELECT * FROM changes')).toEqual([]);
    expect(await api.read(`/changes?since=${current}`)).toEqual({
      changes: [],
      cursor: current,
      more: false,
    });
    for (const path of ['/changes', '/events']) {
      expect(refusal(await api.get(`${path}?since=${old}`))).toEqual([410, 'cursor_expired']);
      expect(refusal(await api.get(`${path}?since=nonsense`))).toEqual([400, 'invalid_input', 'since']);
    }
    expect(await (await start()).api.status(`/changes?since=${old}`)).toBe(410);
  });
});

describe('/events', () => {
  it('streams what the reader may see to another origin, and resumes', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const stream = await listen(bob.with({ origin: 'http://localhost:5173' }));
    await ann.add('Private');
    const todo = await ann.add('One\n\ndata: forged', { listId });
    await stream.expectTitles(todo.title);
    await ann.add('Two', { listId });

    const [first] = stream.events();
    expect(first).toEqual({
      cursor: expect.any(String),
      type: 'todo',
      id: todo.id,
      op: 'upsert',
      data: todo,
    });
    expect(stream.response.headers).toMatchObject({
      'access-control-allow-origin': 'http://localhost:5173',
      'content-type': 'text/event-stream; charset=utf-8',
    });
    await (await listen(bob.with({ 'last-event-id': first.cursor }))).expectTitles('Two');
    await (await listen(bob, `?since=${first.cursor}`)).expectTitles('Two');
  });

  it('brings a write from another process', async () => {
    const { api, database } = await start();
    const stream = await listen(api);
    const other = (await start({ database })).api;
    await other.add('One');
    await stream.expectTitles('One');
    await other.add('Two');
    await stream.expectTitles('One', 'Two');
  });

  it('ends with its credential, and sends nothing after', async () => {
    const { api, ann, bob, listId } = await sharedList(startShared);
    const make = (fields = {}) => bob.ok('POST', '/api-keys', { name: 'Key', scope: 'read', ...fields });
    const [revoked, kept] = [await make(), await make()];
    const streams = [
      await listen(api.as((await make({ expiresAt: fromNow(3000) })).key)),
      await listen(bob),
      await listen(api.as(revoked.key)),
    ];
    const survivor = await listen(api.as(kept.key));
    await streams[0]!.ended;
    await bob.ok('DELETE', `/api-keys/${revoked.id}`);
    await bob.ok('POST', '/auth/logout');
    await ann.add('After', { listId });

    await survivor.expectTitles('After');
    await Promise.all(streams.map(({ ended }) => ended));
    expect(streams.flatMap((stream) => stream.events())).toEqual([]);
  });

  it('is ended cleanly by a shutdown', async () => {
    const { api, stop } = await start();
    const { response, ended } = await listen(api);
    await Promise.all([stop(), ended]);
    expect(response.complete).toBe(true);
  });
});
