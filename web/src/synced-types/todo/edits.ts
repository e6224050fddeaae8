import type { Schemas, Todo } from 'tickbox/client';
import { distinctLabels } from '../../../../src/shared/folding';
import { includesLabel } from '../../../../src/shared/labels';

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

/** Queued edits are stored on the device in these shapes, so the names must stay. */
export type TodoEdit =
  | { kind: 'add'; id: number; fields: TodoFields & { title: string }; quick?: Schemas['QuickAddDto'] }
  | { kind: 'batch'; operations: BatchOperation[] }
  | { kind: 'labels'; operations: LabelChange[] }
  | { kind: 'text'; id: number; field: TextField; text: string; base?: string }
  | { kind: 'move'; id: number; side: 'before' | 'after'; anchorId: number }
  | { kind: 'restore'; id: number; todos: Todo[] };

export type TodoEditFor<Kind extends TodoEdit['kind']> = Extract<TodoEdit, { kind: Kind }>;

export function applyLabelChange(labels: string[], { add, remove }: LabelChange): string[] {
  return distinctLabels([...labels.filter((label) => !includesLabel(remove, label)), ...add]);
}
