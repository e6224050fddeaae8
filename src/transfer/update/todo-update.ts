import type { Comment } from '../../comments/comment.entity.js';
import type { Todo } from '../../todos/todo.entity.js';

/** An edit that has been validated and mapped. */
export interface TodoUpdate {
  line: number;
  id: number;
  /** Of the todo that the row was compared with. */
  version: number;
  fields: Partial<Todo>;
  /** A list that is yet to be made, for it to move to. */
  newList?: string;
  comments: Partial<Comment>[];
}

export const STALE = 'This todo has changed since the export, so the row was skipped.';

/**
 * An order in which the outcome does not depend on how the rows were sorted. A parent moves before its subtasks,
 * which would otherwise leave it, and a tick comes after the edits that the next occurrence should have.
 */
export function sortUpdates(changes: TodoUpdate[], parents: Map<number, number>): TodoUpdate[] {
  const getDepth = (id: number): number => {
    const above = new Set<number>();
    for (let at = parents.get(id); at && !above.has(at); at = parents.get(at)) above.add(at);
    return above.size;
  };
  const ranked = changes.map((change) => {
    const stage = getStage(change);
    const depth = getDepth(change.id);
    return { change, stage, depth: stage === 'tick' ? -depth : depth };
  });
  ranked.sort(
    (a, b) =>
      STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage) || a.depth - b.depth || a.change.id - b.change.id,
  );
  return ranked.map(({ change }) => change);
}

const STAGES = ['detach', 'move', 'nest', 'edit', 'tick'] as const;

function getStage({ fields, newList }: TodoUpdate): (typeof STAGES)[number] {
  if (fields.parentId === null) return 'detach';
  if (fields.parentId) return 'nest';
  if (fields.listId ?? newList) return 'move';
  return fields.completed === undefined ? 'edit' : 'tick';
}
