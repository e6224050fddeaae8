import { tagsIn } from '../../../common/http/preconditions.js';
import { preconditionFailed } from '../http/refusal.js';

/** A request's If-Match and If-None-Match. */
export interface Conditions {
  match?: string;
  noneMatch?: string;
}

/** `tags` is empty for what does not exist. */
export function isAmong(header: string, tags: string[]): boolean {
  return header.trim() === '*' ? tags.length > 0 : tagsIn(header).some((tag) => tags.includes(tag));
}

export function assertConditions({ match, noneMatch }: Conditions, tags: string[]): void {
  if (match !== undefined && !isAmong(match, tags))
    throw preconditionFailed('It has changed or gone. Read it again.');
  if (noneMatch !== undefined && isAmong(noneMatch, tags)) throw preconditionFailed('It exists already.');
}
