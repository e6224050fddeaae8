import { type Todo, unwrap } from 'tickbox/client';
import { backgroundApi, byId } from '../../api/client';
import { isProblem, isRefusal, UserFacingError } from '../../api/errors';
import { isSameText } from '../../format/text';
import { me } from '../../session/current-user';
import {
  createOnce,
  idempotencyHeader,
  ignoreNotFound,
  isReplayed,
  toDeletion,
  toUpsert,
} from '../../sync/requests';
import type { FeedChange, SendContext, SendResult } from '../../sync/synced-type';
import { realId } from '../../sync/temporary-ids';
import { createSubtaskFinder } from '../../todos/subtask-tree';
import { applyLabelChange, type BatchOperation, type LabelChange, type TodoEditFor } from './edits';

export function sendAdd(
  { id, fields, quick }: TodoEditFor<'add'>,
  context: SendContext,
): Promise<SendResult> {
  const typed = quick?.text ?? fields.title;
  return createOnce<Todo>(context, {
    type: 'todo',
    temporaryId: id,
    request(header) {
      if (quick) return backgroundApi.POST('/todos/quick', { params: { header }, body: quick });
      const parentId = fields.parentId && context.serverId(fields.parentId);
      const body = { title: fields.title, notes: fields.notes, parentId };
      return backgroundApi.POST('/todos', { params: { header }, body });
    },
    // Quick add takes dates and labels out of the text, so the title is only some of its words.
    matches: ({ createdBy, title }) =>
      createdBy === me().id && title.split(/\s+/).every((word) => typed.includes(word)),
  });
}

export function sendBatch({ operations }: TodoEditFor<'batch'>, context: SendContext): Promise<SendResult> {
  return splitOnRefusal(operations, (part, keySuffix) => postBatch(part, keySuffix, context));
}

export function sendLabels({ operations }: TodoEditFor<'labels'>, context: SendContext): Promise<SendResult> {
  return splitOnRefusal(operations, (part) => postLabelChanges(part, context));
}

export function sendText(
  { id, field, text, base }: TodoEditFor<'text'>,
  context: SendContext,
): Promise<SendResult> {
  return retryWhileStale([context.serverId(id)], context, async (todos) => {
    const [todo] = todos as [Todo];
    if (todo[field] === text) return { changes: toChanges(todos, context) };
    if (base !== undefined && ![base, text].some((mine) => isSameText(mine, todo[field])))
      return { changes: toChanges(todos, context), conflict: true };
    const params = { path: { id: todo.id }, header: { 'If-Match': `"${todo.version}"` } };
    const updated = await unwrap(backgroundApi.PATCH('/todos/{id}', { params, body: { [field]: text } }));
    return { changes: toChanges([updated], context) };
  });
}

export async function sendMove(
  { id, side, anchorId }: TodoEditFor<'move'>,
  context: SendContext,
): Promise<SendResult> {
  const params = { path: { id: context.serverId(id) }, header: idempotencyHeader(context) };
  const body = { [side]: context.serverId(anchorId) };
  const moved = await unwrap(backgroundApi.POST('/todos/{id}/move', { params, body }));
  return { changes: toChanges([moved], context) };
}

export async function sendRestore({ id }: TodoEditFor<'restore'>, context: SendContext): Promise<SendResult> {
  const params = { path: { id: context.serverId(id) }, header: idempotencyHeader(context) };
  const call = backgroundApi.POST('/todos/{id}/restore', { params });
  const restored = await unwrap(call);
  return { changes: isReplayed((await call).response) ? [] : [toUpsert('todo', restored)] };
}

/** Leaves out the todos that have left the replica meanwhile, since a late response must not bring them back. */
function toChanges(todos: Todo[], { getReplica }: SendContext): FeedChange[] {
  return todos
    .filter(({ id }) => getReplica().todo.has(id))
    .map((todo) => (todo.deletedAt ? toDeletion('todo', todo.id) : toUpsert('todo', todo)));
}

/** A batch is all or nothing. A refused one is sent again in halves, so that one deleted todo does not cost the rest. */
async function splitOnRefusal<Operation>(
  operations: Operation[],
  send: (part: Operation[], keySuffix: string) => Promise<FeedChange[]>,
  keySuffix = '',
): Promise<SendResult> {
  try {
    return { changes: await send(operations, keySuffix) };
  } catch (error) {
    if (!isRefusal(error) && !(error instanceof UserFacingError)) throw error;
    if (operations.length === 1)
      return { changes: [], refusal: error.message.replace(/^operations\S*?\.(data\.)?/, '') };
  }
  const half = Math.floor(operations.length / 2);
  const first = await splitOnRefusal(operations.slice(0, half), send, `${keySuffix}a`);
  const second = await splitOnRefusal(operations.slice(half), send, `${keySuffix}b`);
  return { changes: [...first.changes, ...second.changes], refusal: first.refusal ?? second.refusal };
}

async function postBatch(
  queued: BatchOperation[],
  keySuffix: string,
  context: SendContext,
): Promise<FeedChange[]> {
  const operations = queued.map(({ op, id, data }) => ({
    op,
    id: context.serverId(id),
    data: op === 'update' && data.parentId ? { ...data, parentId: realId(data.parentId) } : data,
  }));
  const params = { header: idempotencyHeader(context, keySuffix) };
  try {
    const { results } = await unwrap(backgroundApi.POST('/todos/batch', { params, body: { operations } }));
    const trashed = results.filter(({ deletedAt }) => deletedAt).map(({ id }) => id);
    const subtasks =
      trashed.length > 0 ? trashed.flatMap(createSubtaskFinder(context.getReplica().todo)) : [];
    return [...toChanges(results, context), ...subtasks.map(({ id }) => toDeletion('todo', id))];
  } catch (error) {
    if (operations.length > 1 || operations[0]?.op !== 'delete') throw error;
    ignoreNotFound(error);
    return [];
  }
}

/** Adds and removes single labels, so that those which others have set meanwhile stay. */
function postLabelChanges(changes: LabelChange[], context: SendContext): Promise<FeedChange[]> {
  const ids = changes.map(({ id }) => context.serverId(id));
  return retryWhileStale(ids, context, async (todos) => {
    const operations = todos.map(({ id, version, labels }, index) => ({
      op: 'update' as const,
      id,
      version,
      data: { labels: applyLabelChange(labels, changes[index] as LabelChange) },
    }));
    const { results } = await unwrap(backgroundApi.POST('/todos/batch', { body: { operations } }));
    return toChanges(results, context);
  });
}

/** Runs a conditional write on the replica's todos. After each 412, fetches them from the server and runs it again. */
async function retryWhileStale<Result>(
  ids: number[],
  { getReplica }: SendContext,
  write: (todos: Todo[]) => Promise<Result>,
): Promise<Result> {
  for (let isStale = false; ; isStale = true) {
    const todos: Todo[] = [];
    for (const id of ids) {
      const known = isStale ? undefined : getReplica().todo.get(id);
      todos.push(known ?? (await unwrap(backgroundApi.GET('/todos/{id}', byId(id)))));
    }
    try {
      return await write(todos);
    } catch (error) {
      if (!isProblem(error, 412)) throw error;
    }
  }
}
