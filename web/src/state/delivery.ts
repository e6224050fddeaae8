import { type Change, type Comment, type Todo, unwrap } from 'tickbox/client';
import { backgroundApi, byId } from '../api/client';
import { isProblem, isRefusal, UserFacingError } from '../api/errors';
import { isSameText } from '../format/text';
import { me } from '../session/current-user';
import { changeOf, useReplica } from '../sync/replica';
import { realId, stableId } from '../sync/temporary-ids';
import { createSubtaskFinder } from '../todos/subtask-tree';
import {
  applyLabelChange,
  type BatchOperation,
  type EditOf,
  type LabelChange,
  type OutboxEntry,
} from './edits';

const HOUR = 3_600_000;

/** What came of an edit. Every tab hears of it. */
export interface SendResult {
  changes: Change[];
  newId?: { temporary: number; real: number };
  /** Why the edit, or part of it, was not stored. */
  refusal?: string;
  /** Someone else has changed the same text. */
  conflict?: boolean;
}

/** Safe to call again for the same entry. Throws if it is worth trying later. */
export async function deliver(entry: OutboxEntry): Promise<SendResult> {
  try {
    return await send(entry);
  } catch (error) {
    if (isRefusal(error) || error instanceof UserFacingError) return { changes: [], refusal: error.message };
    throw error;
  }
}

async function send(entry: OutboxEntry): Promise<SendResult> {
  const { edit } = entry;
  const header = { 'Idempotency-Key': entry.key };
  switch (edit.kind) {
    case 'add':
      return add(edit, entry);
    case 'batch':
      return togetherOrApart(edit.operations, (operations, part) => batch(operations, entry, part));
    case 'labels':
      return togetherOrApart(edit.operations, (operations) => relabel(operations, entry));
    case 'text':
      return writeText(edit, entry);
    case 'move': {
      const params = { path: { id: storedId(edit.id, entry) }, header };
      const body = { [edit.side]: storedId(edit.anchorId, entry) };
      return { changes: ifLive([await unwrap(backgroundApi.POST('/todos/{id}/move', { params, body }))]) };
    }
    case 'restore': {
      const params = { path: { id: storedId(edit.id, entry) }, header };
      const call = backgroundApi.POST('/todos/{id}/restore', { params });
      return { changes: ifNews((await call).response, changeOf(await unwrap(call))) };
    }
    case 'comment':
      return comment(edit, entry);
    case 'edit comment': {
      storedId(edit.id, entry);
      const data = await unwrap(
        backgroundApi.PATCH('/comments/{id}', { ...byId(edit.commentId), body: { body: edit.body } }),
      );
      return { changes: [{ type: 'comment', id: data.id, op: 'upsert', data }] };
    }
    case 'delete comment': {
      storedId(edit.id, entry);
      const id = realId(edit.commentId);
      if (id > 0) await unwrap(backgroundApi.DELETE('/comments/{id}', byId(id))).catch(unlessGone);
      return { changes: [{ type: 'comment', id, op: 'delete' }] };
    }
  }
}

function known(id: number): Todo | undefined {
  return useReplica.getState().todo.get(id);
}

function storedId(id: number, { born }: OutboxEntry): number {
  const createdAt = known(id)?.createdAt;
  if (realId(id) < 0 || (createdAt && born[id] && createdAt !== born[id]))
    throw new UserFacingError('That todo is not on the server.');
  return realId(id);
}

/** Leaves out answers about todos that someone has deleted meanwhile. */
function ifLive(todos: Todo[]): Change[] {
  return todos.filter(({ id }) => known(id)).map(changeOf);
}

/** A replayed answer is old, and the feed knows better. */
function ifNews(response: Response, change: Change): Change[] {
  return response.headers.has('idempotent-replayed') ? [] : [change];
}

function unlessGone(error: unknown): void {
  if (!isProblem(error, 404)) throw error;
}

/** The server forgets a key after a day. Past that, what a lost answer made has to be recognised. */
function madeEarlier<Item extends Todo | Comment>(
  { firstSentAt = Date.now() }: OutboxEntry,
  items: ReadonlyMap<number, Item>,
  matches: (item: Item) => boolean,
): Item | undefined {
  if (Date.now() - firstSentAt < 23 * HOUR) return undefined;
  const isRecent = ({ createdAt }: Item): boolean => Date.parse(createdAt) > firstSentAt - HOUR / 60;
  return [...items.values()].find((item) => isRecent(item) && stableId(item.id) > 0 && matches(item));
}

async function add({ id: temporary, fields, quick }: EditOf<'add'>, entry: OutboxEntry): Promise<SendResult> {
  const typed = quick?.text ?? fields.title;
  const earlier = madeEarlier(
    entry,
    useReplica.getState().todo,
    ({ createdBy, title }) =>
      createdBy === me().id && title.split(/\s+/).every((word) => typed.includes(word)),
  );
  if (earlier) return { changes: [], newId: { temporary, real: earlier.id } };

  const params = { header: { 'Idempotency-Key': entry.key } };
  const parentId = fields.parentId && storedId(fields.parentId, entry);
  const call = quick
    ? backgroundApi.POST('/todos/quick', { params, body: quick })
    : backgroundApi.POST('/todos', { params, body: { title: fields.title, notes: fields.notes, parentId } });
  const todo = await unwrap<Todo>(call);
  return { changes: ifNews((await call).response, changeOf(todo)), newId: { temporary, real: todo.id } };
}

async function comment(
  { id, commentId: temporary, body }: EditOf<'comment'>,
  entry: OutboxEntry,
): Promise<SendResult> {
  const todoId = storedId(id, entry);
  const earlier = madeEarlier(
    entry,
    useReplica.getState().comment,
    (other) => other.todoId === todoId && other.author.id === me().id && isSameText(other.body, body),
  );
  if (earlier) return { changes: [], newId: { temporary, real: earlier.id } };

  const params = { path: { id: todoId }, header: { 'Idempotency-Key': entry.key } };
  const call = backgroundApi.POST('/todos/{id}/comments', { params, body: { body } });
  const data = await unwrap(call);
  return {
    changes: ifNews((await call).response, { type: 'comment', id: data.id, op: 'upsert', data }),
    newId: { temporary, real: data.id },
  };
}

/** A batch is all or nothing, but one todo that has gone must not cost the changes to the others. */
async function togetherOrApart<Each>(
  operations: Each[],
  apply: (operations: Each[], part: string) => Promise<Change[]>,
  part = '',
): Promise<SendResult> {
  try {
    return { changes: await apply(operations, part) };
  } catch (error) {
    if (!isRefusal(error) && !(error instanceof UserFacingError)) throw error;
    if (operations.length === 1)
      return { changes: [], refusal: error.message.replace(/^operations\S*?\.(data\.)?/, '') };
  }
  const half = Math.floor(operations.length / 2);
  const first = await togetherOrApart(operations.slice(0, half), apply, `${part}a`);
  const second = await togetherOrApart(operations.slice(half), apply, `${part}b`);
  return { changes: [...first.changes, ...second.changes], refusal: first.refusal ?? second.refusal };
}

async function batch(edits: BatchOperation[], entry: OutboxEntry, part: string): Promise<Change[]> {
  const operations = edits.map(({ op, id, data }) => ({
    op,
    id: storedId(id, entry),
    data: op === 'update' && data.parentId ? { ...data, parentId: realId(data.parentId) } : data,
  }));
  const params = { header: { 'Idempotency-Key': entry.key + part } };
  try {
    const { results } = await unwrap(backgroundApi.POST('/todos/batch', { params, body: { operations } }));
    const trashed = results.filter(({ deletedAt }) => deletedAt).map(({ id }) => id);
    const subtasks =
      trashed.length > 0 ? trashed.flatMap(createSubtaskFinder(useReplica.getState().todo)) : [];
    return [...ifLive(results), ...subtasks.map(({ id }): Change => ({ type: 'todo', id, op: 'delete' }))];
  } catch (error) {
    if (operations.length > 1 || operations[0]?.op !== 'delete') throw error;
    unlessGone(error);
    return [];
  }
}

/** Works out a write from the todos as last seen, and again from the server's for as long as they differ. */
async function onLatest<Result>(ids: number[], write: (todos: Todo[]) => Promise<Result>): Promise<Result> {
  for (let stale = false; ; stale = true) {
    const todos: Todo[] = [];
    for (const id of ids)
      todos.push((!stale && known(id)) || (await unwrap(backgroundApi.GET('/todos/{id}', byId(id)))));
    try {
      return await write(todos);
    } catch (error) {
      if (!isProblem(error, 412)) throw error;
    }
  }
}

/** Adds and removes single labels, so that those which others have set meanwhile stay. */
function relabel(edits: LabelChange[], entry: OutboxEntry): Promise<Change[]> {
  const ids = edits.map(({ id }) => storedId(id, entry));
  return onLatest(ids, async (todos) => {
    const operations = todos.map(({ id, version, labels }, index) => ({
      op: 'update' as const,
      id,
      version,
      data: { labels: applyLabelChange(labels, edits[index] as LabelChange) },
    }));
    return ifLive((await unwrap(backgroundApi.POST('/todos/batch', { body: { operations } }))).results);
  });
}

function writeText({ id, field, text, base }: EditOf<'text'>, entry: OutboxEntry): Promise<SendResult> {
  return onLatest([storedId(id, entry)], async (todos) => {
    const [todo] = todos as [Todo];
    if (todo[field] === text) return { changes: ifLive(todos) };
    if (base !== undefined && ![base, text].some((mine) => isSameText(mine, todo[field])))
      return { changes: ifLive(todos), conflict: true };
    const params = { path: { id: todo.id }, header: { 'If-Match': `"${todo.version}"` } };
    return {
      changes: ifLive([
        await unwrap(backgroundApi.PATCH('/todos/{id}', { params, body: { [field]: text } })),
      ]),
    };
  });
}
