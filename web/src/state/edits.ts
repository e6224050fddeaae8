import type { Schemas, Todo } from 'tickbox/client';
import { distinctLabels } from '../../../src/shared/folding';
import { includesLabel } from '../../../src/shared/labels';

export type TextField = 'title' | 'notes';
export type TodoFields = Schemas['UpdateTodoDto'];

export type BatchOperation = { id: number } & (
  | { op: 'update'; data: TodoFields }
  | { op: 'postpone'; data: { due: string } }
  | { op: 'skip' | 'delete'; data?: undefined }
);

export interface LabelChange {
  id: number;
  add: string[];
  remove: string[];
}

/** What the user did, as plain data that outlasts the page. `id` is a todo's. */
export type Edit =
  | { kind: 'add'; id: number; fields: TodoFields & { title: string }; quick?: Schemas['QuickAddDto'] }
  | { kind: 'batch'; operations: BatchOperation[] }
  | { kind: 'labels'; operations: LabelChange[] }
  | { kind: 'text'; id: number; field: TextField; text: string; base?: string }
  | { kind: 'move'; id: number; side: 'before' | 'after'; anchorId: number }
  | { kind: 'restore'; id: number; todos: Todo[] }
  | { kind: 'comment'; id: number; commentId: number; body: string }
  | { kind: 'edit comment'; id: number; commentId: number; body: string }
  | { kind: 'delete comment'; id: number; commentId: number };

export type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>;

export interface OutboxEntry {
  /** Also its Idempotency-Key. */
  key: string;
  owner: string;
  /** When it was made, in milliseconds, and later than every entry before it. */
  at: number;
  edit: Edit;
  /** The `createdAt` of its todos. A server that is restored from a backup gives their ids to others. */
  born: Record<number, string | undefined>;
  /** The title of its todo, in case that goes. */
  about?: string;
  firstSentAt?: number;
}

export function todosOf(edit: Edit): number[] {
  return 'operations' in edit ? edit.operations.map(({ id }) => id) : [edit.id];
}

export function applyLabelChange(labels: string[], { add, remove }: LabelChange): string[] {
  return distinctLabels([...labels.filter((label) => !includesLabel(remove, label)), ...add]);
}
