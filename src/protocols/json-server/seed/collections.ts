import { Problem } from '../../../common/http/problem.js';
import { quote } from '../../../transfer/formats/file-errors.js';
import { type Collection, TODOS } from '../records/record-store.js';

/** These paths all serve the todos, unless the seed has another collection of that name. */
export const TODO_NAMES = ['todos', 'tasks', 'todo', 'task', 'items'];

/** One user's collections, which are found without regard to case. */
export class Collections {
  readonly all: Collection[];
  private readonly todos: Collection;
  private readonly objects: Collection[];

  constructor(stored: Collection[]) {
    this.objects = stored.filter(({ isObject }) => isObject);
    const seeded = stored.filter(({ isObject }) => !isObject);
    const named = seeded.find(({ key }) => key === TODOS);
    this.todos = named ?? { key: TODOS, name: 'todos', textIds: false };
    this.all = named ? seeded : [this.todos, ...seeded];
  }

  get names(): string[] {
    return [...this.all, ...this.objects].map(({ name }) => name);
  }

  findObject(given: string): Collection | undefined {
    return this.objects.find(({ name }) => name.toLowerCase() === given.toLowerCase());
  }

  find(given: string): Collection | undefined {
    const wanted = given.toLowerCase();
    const seeded = this.all.find(({ name }) => name.toLowerCase() === wanted);
    return seeded ?? (TODO_NAMES.includes(wanted) ? this.todos : undefined);
  }

  get(name: string): Collection {
    const collection = this.find(name);
    if (collection) return collection;
    const known = [...new Set([...this.names, ...TODO_NAMES])].map((each) => `/${each}`).join(', ');
    throw new Problem(404, 'not_found', `There is no collection ${quote(name)}. There are ${known}.`);
  }
}
