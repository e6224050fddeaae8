import { pushTo } from '../../common/text/grouping.js';
import { Pace } from '../../common/time/pace.js';
import type { Place } from '../transfer.repository.js';

/** The ids of a list's todos, each followed by its subtasks. The places must come in the order of their ids. */
export async function inOutlineOrder(pages: AsyncIterable<Place[]>): Promise<number[]> {
  const pace = new Pace();
  const places = new Map<number | null, Place>();
  for await (const page of pages) for (const place of page) places.set(place.id, place);
  const children = new Map<number | null, Place[]>();
  for (const place of places.values()) {
    pushTo(children, places.has(place.parentId) ? place.parentId : null, place);
    if (pace.isDue) await pace.rest();
  }

  const ids = new Set<number>();
  const visit = async (siblings: Place[]): Promise<void> => {
    for (const { id } of siblings.sort((a, b) => a.order - b.order)) {
      if (ids.has(id)) continue;
      ids.add(id);
      const below = children.get(id);
      if (below) await visit(below);
      if (pace.isDue) await pace.rest();
    }
  };
  await visit(children.get(null) ?? []);
  // Todos that were moved between two pages may seem to be each other's parents.
  if (ids.size < places.size) await visit([...places.values()]);
  return [...ids];
}
