import type { Todo } from 'tickbox/client';
import type { TextField } from '../synced-types/todo/edits';
import type { Todos } from '../todos/subtask-tree';
import { type Draft, parseDraftKey, useDrafts } from './drafts';
import { inConflict, isTextField } from './text-editing';
import { useTodos } from './todos';

export function useUnsavedDrafts(): UnsavedDraft[] {
  return findUnsavedDrafts(useDrafts(), useTodos());
}

export interface UnsavedDraft {
  key: string;
  draft: Draft;
  conflict?: { todo: Todo; field: TextField };
}

/** The drafts that will go nowhere until the user says so: refused, in conflict, or for a todo that has gone. */
function findUnsavedDrafts(drafts: Record<string, Draft | undefined>, todos: Todos): UnsavedDraft[] {
  return Object.entries(drafts).flatMap(([key, draft]): UnsavedDraft[] => {
    const { box, id } = parseDraftKey(key);
    if (!draft || (isTextField(box) && !draft.dirty)) return [];
    const todo = todos.get(id ?? 0);
    if (todo && isTextField(box) && inConflict(draft, todo[box]))
      return [{ key, draft, conflict: { todo, field: box } }];
    return draft.refusal || (id && !todo) ? [{ key, draft }] : [];
  });
}
