import { type FindOperator, Raw } from 'typeorm';
import { Forbidden, NotFound } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';

// Who may do what. Every check of a role, in code or in SQL, comes from this file.
export const GUEST_ROLES = ['viewer', 'editor'] as const;
/** Each may do all that those before it may. */
export const LIST_ROLES = [...GUEST_ROLES, 'owner'] as const;
export type GuestRole = (typeof GUEST_ROLES)[number];
export type ListRole = (typeof LIST_ROLES)[number];

/** The least role in a list that each action needs. */
const NEEDS = {
  /** See the list, its members, its todos and their comments, and leave it. */
  read: 'viewer',
  /** Create, change, move, trash and restore todos. Comment, and change or delete one's own comments. */
  edit: 'editor',
  /** Trash todos by a filter, and empty the trash. */
  clear: 'owner',
  /** Delete others' comments. */
  moderate: 'owner',
  /** Rename, recolor, archive and delete the list. */
  manage: 'owner',
  /** Invite, change roles, remove members and hand the list over. */
  share: 'owner',
} satisfies Record<string, ListRole>;
export type Action = keyof typeof NEEDS;

export function may(role: ListRole, action: Action): boolean {
  return LIST_ROLES.indexOf(role) >= LIST_ROLES.indexOf(NEEDS[action]);
}

/** The answer to a member whose role is too low for the action. */
export function forbiddenError(action: Action): Forbidden {
  return new Forbidden(
    NEEDS[action] === 'owner'
      ? "Only the list's owner can do this."
      : 'You may view this list, but not change it.',
  );
}

/** To someone with no role, the list does not exist. */
export function assertMay(role: ListRole | undefined, action: Action): void {
  if (!role) throw new NotFound('list');
  if (!may(role, action)) throw forbiddenError(action);
}

/** SQL for the ids of the lists in which `:actorId` may do this. */
export function listsAllowing(action: Action): string {
  const roles = LIST_ROLES.filter((role) => may(role, action)).map((role) => `'${role}'`);
  const byRole = roles.length < LIST_ROLES.length ? ` AND "role" IN (${roles.join()})` : '';
  return `(SELECT "listId" FROM "members" WHERE "userId" = :actorId${byRole})`;
}

/** The same as a `where` on a `listId`, to check rows that the query finds by other means. */
export function allowing(actor: User, action: Action): FindOperator<number> {
  // "+ 0" keeps SQLite from reading whole lists by their index, when those few rows would do.
  return Raw((listId) => `${listId} + 0 IN ${listsAllowing(action)}`, {
    actorId: actor.id,
  }) as FindOperator<number>;
}
