import type { WalkPosition } from '../../common/events/feed-registry.js';
import { decodeCursor, encodeCursor } from '../../common/http/paging.js';
import { isId } from '../../common/http/parse-id.pipe.js';
import { InvalidInput } from '../../common/http/problem.js';
import { DEFAULT_TYPES, nameReleasedStage, numberReleasedStage } from '../legacy/released-cursor.js';
import type { LogBounds } from '../log/log.repository.js';
import { cursorExpired, haveSameNames, type TypeSelection } from './type-selection.js';

/** A reader first walks through each of their types, and then follows the log from where it stood at the start. */
export interface FeedPosition {
  epoch: string;
  /** The last log entry that has been dealt with. */
  entry: number;
  types: TypeSelection;
  /** The type that is being walked, and the last row that was sent. Absent once the walk is over. */
  walk?: { type: string; after: WalkPosition };
}

export function encodeFeedCursor({ epoch, entry, types, walk }: FeedPosition): string {
  const { id = 0, parentId } = walk?.after ?? {};
  const stage = walk?.type ?? '';
  if (!types.all && haveSameNames(types.names, DEFAULT_TYPES)) {
    return encodeCursor([epoch, entry, numberReleasedStage(stage), id, ...(parentId ? [parentId] : [])]);
  }
  return encodeCursor([epoch, entry, stage, id, parentId ?? 0, types.names.join(), Number(types.all)]);
}

export function decodeFeedCursor(cursor: string): FeedPosition {
  const [epoch, entry, stage, id, parentId, names = DEFAULT_TYPES.join(), all] = decodeCursor(cursor);
  const type = nameReleasedStage(stage);
  const hasText = typeof epoch === 'string' && typeof type === 'string' && typeof names === 'string';
  if (!hasText || !Number.isSafeInteger(entry) || !(id === 0 || isId(id))) throw invalidCursor();

  const position = { epoch, entry: Number(entry), types: { names: names.split(','), all: all === 1 } };
  if (type === '') return position;
  if (!position.types.names.includes(type)) throw invalidCursor();
  return { ...position, walk: { type, after: { id, ...(isId(parentId) && { parentId }) } } };
}

export function assertNotExpired({ epoch, entry }: FeedPosition, bounds: LogBounds): void {
  if (epoch === bounds.epoch && entry >= bounds.floor && entry <= bounds.head) return;
  throw cursorExpired('This cursor is too old, or from before a restore.');
}

function invalidCursor(): InvalidInput {
  return InvalidInput.at('since', 'must be a cursor from /changes or /events');
}
