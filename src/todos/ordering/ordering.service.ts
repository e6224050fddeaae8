import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { ExpectedVersions } from '../../common/http/preconditions.js';
import { InvalidInput } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import type { Destination } from './destination.js';
import { spaceOut } from './spacing.js';

@Injectable()
export class OrderingService {
  constructor(
    private readonly service: TodosService,
    private readonly todos: TodosRepository,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  /** Usually only the moved todo changes. When its gap has no room, more and more neighbours are spread out. */
  move(actor: User, id: number, destination: Destination, expected?: ExpectedVersions): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.service.getEditable(actor, id, expected);
      const anchor = await this.getAnchor(actor, todo, destination);
      for (let reach = 0; ; reach = reach * 2 + 2) {
        const earlier = await this.findNeighbours(actor, todo, anchor, '-order', reach + 1);
        const later = await this.findNeighbours(actor, todo, anchor, 'order', reach + 1);
        (destination.before ? later : earlier).unshift(anchor);
        const run = [...earlier.slice(0, reach).reverse(), todo, ...later.slice(0, reach)];
        const orders = spaceOut(run.length, earlier[reach]?.order, later[reach]?.order);
        if (orders) return this.renumber(actor, todo, run, orders);
      }
    }, actor);
  }

  private async getAnchor(actor: User, todo: Todo, { before, after }: Destination): Promise<Todo> {
    const id = before ?? after;
    if (id === undefined || (before && after))
      throw InvalidInput.at('before', 'or after must be given, and not both');
    const anchor = await this.service.get(actor, id);
    if (anchor.id !== todo.id && anchor.listId === todo.listId) return anchor;
    throw InvalidInput.at(before ? 'before' : 'after', 'must be another todo in the same list');
  }

  /** Returns the todos on one side of the anchor, nearest first, leaving out the one that is being moved. */
  private async findNeighbours(
    actor: User,
    moved: Todo,
    { listId, order, id }: Todo,
    sort: 'order' | '-order',
    count: number,
  ): Promise<Todo[]> {
    const found = await this.todos.findPage(
      actor,
      { listId },
      { sort, limit: count + 1, after: { key: order, id } },
    );
    return found.filter((todo) => todo.id !== moved.id);
  }

  private async renumber(actor: User, moved: Todo, run: Todo[], orders: number[]): Promise<Todo> {
    for (const [index, todo] of run.entries()) {
      if (todo !== moved && todo.order !== orders[index])
        await this.writer.update(actor.id, todo, { order: orders[index] });
    }
    return this.writer.update(actor.id, moved, { order: orders[run.indexOf(moved)] });
  }
}
