import { describe, expect, it } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { OrderingService } from '../src/todos/ordering/ordering.service.js';
import { UsersService } from '../src/users/users.service.js';
import { shareServer } from './support/app.js';
import { refusal } from './support/client.js';
import { seeded } from './support/random.js';

const startShared = shareServer();

const AWKWARD = [0, 1, 1, 1, 1 + 2 ** -52, -5, 2 ** 53, 2 ** 53, 5e-324, Number.MAX_VALUE, -Number.MAX_VALUE];

/** A gap runs out of room about every 45 moves. `npm run test:all`, which names an engine, goes the whole way. */
const MOVES = process.env.TEST_ENGINE ? 10_000 : 500;

describe('move', () => {
  it.each([1, 2, 3, 4])('puts a todo where an array would, among awkward orders (seed %d)', async (seed) => {
    const { api } = await startShared();
    const random = seeded(seed);
    await Promise.all(Array.from({ length: 12 }, () => api.add('Todo', { order: random.pick(AWKWARD) })));
    const ids = async (): Promise<number[]> => (await api.read('/todos')).map((todo: any) => todo.id);
    const model = await ids();

    for (let step = 0; step < 30; step++) {
      const [id] = model.splice(random.below(model.length), 1);
      const [at, side] = [random.below(model.length), random.below(2)];
      await api.ok('POST', `/todos/${id}/move`, { [side ? 'after' : 'before']: model[at] });
      model.splice(at + side, 0, id!);
      expect(await ids()).toEqual(model);
    }
  });

  it(`survives ${MOVES} moves into one gap, and seldom touches a neighbour`, async () => {
    const { api, app } = await startShared();
    for (let n = 1; n <= 9; n++) await api.add(String(n));
    const [actor, ordering] = [await app.get(UsersService).localUser(), app.get(OrderingService)];
    for (let round = 0; round < MOVES / 100; round++) {
      await app.get(Transactions).run(async () => {
        for (let n = 0; n < 100; n++) await ordering.move(actor, 8 + (n % 2), { after: 4 });
      });
    }
    const todos = await api.read('/todos');
    expect(todos.map((todo: any) => todo.title).join('')).toBe('123498567');
    expect(todos[3].version).toBeGreaterThan(1);
    expect(todos[3].version).toBeLessThan(MOVES / 20);
  });

  it('needs exactly one other todo of the same list', async () => {
    const { api } = await startShared();
    const [todo, other] = [
      await api.add('A'),
      await api.add('B', { listId: (await api.ok('POST', '/lists', { name: 'L' })).id }),
    ];
    for (const body of [{}, { before: todo.id }, { before: other.id }, { before: 2, after: 2 }]) {
      expect(refusal(await api.post(`${todo.url}/move`, body))).toEqual([400, 'invalid_input', 'before']);
    }
  });
});
