import { expect } from 'vitest';
import type { Client } from './client.js';
import { seeded } from './random.js';

type Member = Client & { email: string };
const withoutUrl = ({ url, ...rest }: any) => rest;

/** What one user knows from /changes alone. */
class Replica {
  readonly items = new Map<string, any>();
  private cursor?: string;

  async pull(api: Client, limit: number) {
    const feed = await api.read(`/changes?limit=${limit}${this.cursor ? `&since=${this.cursor}` : ''}`);
    for (const { type, id, op, data } of feed.changes) {
      if (op === 'delete') this.items.delete(`${type} ${id}`);
      else this.items.set(`${type} ${id}`, withoutUrl(data));
    }
    this.cursor = feed.cursor;
    return feed.more as boolean;
  }

  all(type: string) {
    return [...this.items].filter(([key]) => key.startsWith(type)).map(([, item]) => item);
  }
}

async function truth(api: Client) {
  const items = new Map<string, any>();
  for (const list of await api.read('/lists')) items.set(`list ${list.id}`, list);
  for (const todo of await api.walk('/todos')) {
    items.set(`todo ${todo.id}`, withoutUrl(todo));
    for (const comment of await api.read(`/todos/${todo.id}/comments`))
      items.set(`comment ${comment.id}`, comment);
  }
  return items;
}

/** The users write at random and all at once, through any of the servers, while their replicas follow in small pages. */
export async function expectReplicasToConverge(seed: number, users: Member[], servers: Client[]) {
  const succeeded = new Set<string>();
  const followers = users.map((user, index) => ({
    user,
    random: seeded(seed * 10 + index),
    replica: new Replica(),
    late: new Replica(),
  }));

  async function act(
    { user, random: { pick, below }, replica, late }: (typeof followers)[number],
    round: number,
  ) {
    const api = pick(servers).with(user.headers);
    const any = (type: string) =>
      pick([...replica.all(type), ...(replica.all(type).length ? [] : [{ id: 1 }])]).id;
    const [todo, list, comment, other] = [any('todo'), any('list'), any('comment'), any('todo')];
    const first = async (path: string) => (await api.get(path)).body.at?.(-1) ?? {};
    const create = () =>
      api.post('/todos', {
        title: 'New',
        order: below(3),
        listId: list,
        ...pick([{}, { due: '2027-01-31', recurrence: 'FREQ=MONTHLY' }]),
      });
    const invite = () => api.post(`/lists/${list}/invitations`, { email: pick(users).email, role: 'editor' });
    const accept = async () => api.post(`/invitations/${(await first('/invitations')).id}/accept`);
    const addComment = () => api.post(`/todos/${todo}/comments`, { body: 'Hello' });
    const rare = {
      deleteList: () => api.delete(`/lists/${list}`),
      clear: () => api.delete(`/todos?listId=${list}&completed=false`),
      purge: () => api.delete('/trash'),
      rename: () => api.patch('/users/me', { name: `Name ${below(99)}` }),
      removeMember: async () =>
        api.delete(`/lists/${list}/members/${(await first(`/lists/${list}/members`)).userId}`),
      demote: async () =>
        api.patch(`/lists/${list}/members/${(await first(`/lists/${list}/members`)).userId}`, {
          role: 'viewer',
        }),
      createList: () => api.post('/lists', { name: 'List' }),
      archive: () => api.patch(`/lists/${list}`, { archived: true }),
      editComment: () => api.patch(`/comments/${comment}`, { body: 'Edited' }),
      deleteComment: () => api.delete(`/comments/${comment}`),
    };
    const common = {
      create,
      invite,
      accept,
      addComment,
      subtask: () => api.post('/todos', { title: 'Subtask', parentId: todo }),
      tick: () => api.patch(`/todos/${todo}`, { completed: below(3) > 0 }),
      assign: async () =>
        api.patch(`/todos/${todo}`, { assigneeId: (await first(`/lists/${list}/members`)).userId }),
      relist: () => api.patch(`/todos/${todo}`, { listId: list }),
      move: () => api.post(`/todos/${todo}/move`, { after: other }),
      trash: () => api.delete(`/todos/${todo}`),
      restore: async () => api.post(`/todos/${(await first('/todos?trashed=true')).id}/restore`),
      batch: () =>
        api.post('/todos/batch', {
          operations: [
            { op: 'create', data: { title: 'Batch' } },
            { op: 'update', id: todo, data: { parentId: null } },
          ],
        }),
    };
    const [name, action] = pick(Object.entries(below(3) ? common : rare));
    const [{ status }] = await Promise.all([
      action(),
      replica.pull(pick(servers).with(user.headers), 1 + below(20)),
      round > 2 && late.pull(api, 2),
    ]);
    expect(status, name).toBeLessThan(500);
    if (status < 300) succeeded.add(name);
  }

  for (const user of users) {
    const { id } = await user.ok('POST', '/lists', { name: 'Shared' });
    for (const { email } of users)
      await user.ok('POST', `/lists/${id}/invitations`, { email, role: 'editor' });
  }
  for (let round = 0; round < 6; round++) {
    await Promise.all(
      followers.map(async (follower) => {
        for (let step = 0; step < 40; step++) await act(follower, round);
      }),
    );
    for (const { user, replica, late } of followers) {
      const expected = await truth(user);
      for (const each of round === 5 ? [replica, late] : [replica]) {
        while (await each.pull(user, 50));
        expect(each.items, `${user.email}, round ${round}`).toEqual(expected);
      }
    }
  }
  expect(succeeded.size).toBeGreaterThanOrEqual(19);
}
