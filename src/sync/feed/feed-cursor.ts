import { decodeCursor, encodeCursor } from '../../common/http/paging.js';
import { isId } from '../../common/http/parse-id.pipe.js';
import { InvalidInput, Problem } from '../../common/http/problem.js';
import { SUBJECTS } from '../log/log-entry.entity.js';
import type { Extent } from '../log/log.repository.js';

/** A reader first walks through each subject by id, and then follows the log from where it stood at the start. */
export const FOLLOWING = SUBJECTS.length;

export interface FeedPosition {
  epoch: string;
  /** The last log entry that has been dealt with. */
  entry: number;
  /** An index into SUBJECTS, or FOLLOWING. */
  stage: number;
  /** The last id seen in that stage. */
  after: number;
  /** Among the comments, the todo of that last one. */
  todoId?: number;
}

export function cursorOf({ epoch, entry, stage, after, todoId }: FeedPosition): string {
  return encodeCursor([epoch, entry, stage, after, ...(todoId ? [todoId] : [])]);
}

export function positionOf(cursor: string): FeedPosition {
  const [epoch, entry, stage, after, todoId] = decodeCursor(cursor);
  const isStage = Number.isInteger(stage) && Number(stage) >= 0 && Number(stage) <= FOLLOWING;
  if (typeof epoch === 'string' && Number.isSafeInteger(entry) && isStage && (after === 0 || isId(after))) {
    return { epoch, entry: Number(entry), stage: Number(stage), after, ...(isId(todoId) && { todoId }) };
  }
  throw InvalidInput.at('since', 'must be a cursor from /changes or /events');
}

export function assertServable({ epoch, entry }: FeedPosition, extent: Extent): void {
  if (epoch === extent.epoch && entry >= extent.floor && entry <= extent.head) return;
  throw new Problem(
    410,
    'cursor_expired',
    'This cursor is too old, or from before a restore. Start again without it.',
  );
}
