import { createHash } from 'node:crypto';
import { isId } from '../../../common/http/parse-id.pipe.js';
import type { Todo } from '../../../todos/todo.entity.js';

export interface Identity {
  /** The last part of its URL. */
  name: string;
  uid: string;
}

const DEFAULT_IDENTITY = /^[\da-f]{8}-[\da-f]{4}-8[\da-f]{3}-8[\da-f]{3}-([\da-f]{12})(?:\.ics)?$/;

/**
 * The identity of a todo that no client has named. It is computed and not stored, so that a read never writes. The
 * UID is a version 8 UUID that ends in the todo's id. It includes a hash of the creation time, so that it differs
 * from another server's.
 */
export function defaultIdentity({ id, createdAt }: Pick<Todo, 'id' | 'createdAt'>): Identity {
  const digest = createHash('sha256').update(`${id} ${createdAt}`).digest('hex');
  const start = digest.replace(/^(.{8})(.{4})(.{3})(.{3}).*/, '$1-$2-8$3-8$4');
  return identityFor(`${start}-${id.toString(16).padStart(12, '0')}`);
}

export function identityFor(uid: string): Identity {
  return { uid, name: `${uid}.ics` };
}

/** The todo's id, if the text looks like a default UID or name. */
export function parseTodoId(text: string): number | undefined {
  const id = parseInt(DEFAULT_IDENTITY.exec(text)?.[1] ?? '', 16);
  return isId(id) ? id : undefined;
}

export function formatEtag({ id, version }: Pick<Todo, 'id' | 'version'>): string {
  return `${id}-${version}`;
}

/** A reader's reminders are in the text that they get, so they are in its ETag too. Their times depend on the zone. */
export function appendReminderTag(etag: string, reminderIds: number[], zone: string): string {
  if (reminderIds.length === 0) return etag;
  const digest = createHash('sha256').update(`${reminderIds.join()} ${zone}`).digest('hex');
  return `${etag}-r${digest.slice(0, 8)}`;
}

export function removeReminderTags(header: string): string {
  return header.replace(/-r[\da-f]{8}\b/g, '');
}
