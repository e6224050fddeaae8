import { Injectable } from '@nestjs/common';
import { ListsService } from '../../lists/lists.service.js';
import { createListFinder } from '../../lists/naming/list-finder.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { User } from '../../users/user.entity.js';
import { SAMPLE_SIZE, SampleTodo } from '../transfer.model.js';
import type { Draft } from './drafts.js';

/** Enough to tell an export, even where many of its todos have since been deleted. */
const MAX_COPY_CANDIDATES = 50;

/** What can be said of drafts before they are stored. */
@Injectable()
export class PreviewService {
  constructor(
    private readonly todos: TodoReader,
    private readonly lists: ListsService,
  ) {}

  /** The first todos as they would be stored: those that were changed, and then the new ones. */
  async sample(actor: User, changed: Todo[], drafts: Draft[], listId?: number): Promise<SampleTodo[]> {
    const lists = await this.lists.list(actor);
    const byName = createListFinder(lists);
    const inbox = lists.find((list) => list.inbox && list.role === 'owner');
    const getNameById = (id = listId ?? inbox?.id): string =>
      lists.find((list) => list.id === id)?.name ?? '';
    const getListName = ({ todo, parent, list }: Draft): string => {
      if (todo.listId) return getNameById(todo.listId);
      if (parent) return getListName(parent);
      return list?.name && !list.inbox ? (byName(list.name)?.name ?? list.name) : getNameById();
    };

    const parentIds = changed.flatMap(({ parentId }) => parentId ?? []);
    const parents = parentIds.length > 0 ? await this.todos.findByIds(actor, parentIds) : [];
    const stored = changed.map((todo) => {
      const parent = parents.find(({ id }) => id === todo.parentId);
      return toSampleTodo(todo, getNameById(todo.listId), parent);
    });
    const fresh = drafts.slice(0, SAMPLE_SIZE - stored.length).map((draft) => {
      const todo = this.todos.withDefaults(draft.todo);
      return toSampleTodo(todo, getListName(draft), draft.parent?.todo);
    });
    return [...stored, ...fresh];
  }

  /** The first draft that is a copy of the todo whose id its record had. Either may have been renamed since. */
  async findFirstCopy(actor: User, drafts: Draft[]): Promise<Draft | undefined> {
    const candidates = drafts.filter(({ exportedId }) => exportedId).slice(0, MAX_COPY_CANDIDATES);
    if (candidates.length === 0) return undefined;
    const found = await this.todos.findByIds(
      actor,
      candidates.map(({ exportedId }) => exportedId as number),
    );
    return candidates.find((draft) => {
      const stored = found.find(({ id }) => id === draft.exportedId);
      return stored && (stored.title === draft.todo.title || isSameMillisecond(stored, draft.todo));
    });
  }
}

/** Other apps' times of creation are whole seconds or days, which many todos share. */
function isSameMillisecond({ createdAt }: Todo, draft: Partial<Todo>): boolean {
  return createdAt === draft.createdAt && !createdAt.endsWith('.000Z');
}

function toSampleTodo(todo: Todo, list: string, parent?: Partial<Todo>): SampleTodo {
  const completedAt = todo.completed ? todo.completedAt : null;
  return Object.assign(new SampleTodo(), todo, { completedAt, list, parent: parent?.title ?? null });
}
