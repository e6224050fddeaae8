import { latestRow, type RowChange } from '../../common/events/entities-changed.js';
import type { Audience } from '../../common/events/feed-registry.js';

/** A row with a `deletedAt` is in the trash, and hidden. */
interface Row {
  id: number;
  deletedAt?: string | null;
}

/** What one audience is told of a write. */
export interface AudienceChanges {
  audience: Audience;
  ids: number[];
  /** The existing rows that it has gained or lost, and whose children it has gained or lost with them. */
  visibilityChanged: number[];
}

/** A row that moved is reported to the audience that it left, and to the one that it joined. */
export function groupByAudience(
  changes: RowChange<Row>[],
  getAudience: (row: Row) => Audience,
): AudienceChanges[] {
  const groups = new Map<string, AudienceChanges>();
  const getGroup = (row: Row): AudienceChanges => {
    const audience = getAudience(row);
    const key = 'listId' in audience ? `list ${audience.listId}` : `user ${audience.userId}`;
    const group = groups.get(key) ?? { audience, ids: [], visibilityChanged: [] };
    groups.set(key, group);
    return group;
  };

  for (const change of changes) {
    const { before, after } = change;
    const [former, current] = [before && getGroup(before), after && getGroup(after)];
    const { id } = latestRow(change);
    for (const group of new Set([former, current])) {
      if (!group) continue;
      group.ids.push(id);
      const wasVisible = group === former && !before?.deletedAt;
      const isVisible = group === current && !after?.deletedAt;
      if (before && wasVisible !== isVisible) group.visibilityChanged.push(id);
    }
  }
  return [...groups.values()];
}
