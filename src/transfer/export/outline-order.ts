import { pushTo } from '../../common/text/grouping.js';
import type { TodoPosition } from '../transfer.repository.js';

/**
 * Runs in a worker thread. Returns the ids of a list's todos, each followed by its subtasks.
 * `loadPage` gives the todos in the order of their ids, and nothing after the last page.
 */
export async function sortOutline(loadPage: () => Promise<TodoPosition[] | undefined>): Promise<number[]> {
  const places = new Map<number | null, TodoPosition>();
  for (let page = await loadPage(); page; page = await loadPage()) {
    for (const place of page) places.set(place.id, place);
  }
  const children = new Map<number | null, TodoPosition[]>();
  for (const place of places.values())
    pushTo(children, places.has(place.parentId) ? place.parentId : null, place);

  const ids = new Set<number>();
  const visit = (siblings: TodoPosition[]): void => {
    for (const { id } of siblings.sort((a, b) => a.order - b.order)) {
      if (ids.has(id)) continue;
      ids.add(id);
      visit(children.get(id) ?? []);
    }
  };
  visit(children.get(null) ?? []);
  // Todos that were moved between two pages may seem to be each other's parents.
  if (ids.size < places.size) visit([...places.values()]);
  return [...ids];
}
