import { parseEtags } from '../../../common/http/preconditions.js';
import { preconditionFailedError } from '../http/dav-errors.js';
import { removeReminderTags } from '../store/identity.js';

/** A request's If-Match and If-None-Match. */
export interface Conditions {
  ifMatch?: string;
  ifNoneMatch?: string;
}

/** `etags` is empty for a resource that does not exist. */
export function matchesEtag(header: string, etags: string[]): boolean {
  return header.trim() === '*' ? etags.length > 0 : parseEtags(header).some((tag) => etags.includes(tag));
}

/** A write cannot change a reminder, so it is not refused because one has changed. `etags` have no reminder tag. */
export function assertConditions({ ifMatch, ifNoneMatch }: Conditions, etags: string[]): void {
  if (ifMatch !== undefined && !matchesEtag(removeReminderTags(ifMatch), etags))
    throw preconditionFailedError('It has changed or gone. Read it again.');
  if (ifNoneMatch !== undefined && matchesEtag(removeReminderTags(ifNoneMatch), etags))
    throw preconditionFailedError('It exists already.');
}
