import { create } from 'zustand';
import { realId, useRealIds } from '../sync/temporary-ids';

/** `ids` is absent unless the user is selecting. */
export const useSelection = create<{ ids?: ReadonlySet<number> }>(() => ({}));

export function select(ids: Iterable<number> | undefined): void {
  useSelection.setState({ ids: ids && new Set(ids) });
}

export function endSelection(): void {
  select(undefined);
}

export function toggleSelected(id: number): void {
  const ids = new Set(useSelection.getState().ids);
  if (!ids.delete(id)) ids.add(id);
  select(ids);
}

addEventListener('hashchange', endSelection);

useRealIds.subscribe(() => {
  const { ids } = useSelection.getState();
  if (ids) select([...ids].map(realId));
});
