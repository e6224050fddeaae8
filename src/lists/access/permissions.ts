export const GUEST_ROLES = ['viewer', 'editor'] as const;
export const LIST_ROLES = [...GUEST_ROLES, 'owner'] as const;
export type GuestRole = (typeof GUEST_ROLES)[number];
export type ListRole = (typeof LIST_ROLES)[number];

/** SQL for the ids of the lists in which `:actorId` has at least a role. Access rules are built on these. */
export const LISTS_OF: Record<ListRole, string> = {
  viewer: `(SELECT "listId" FROM "members" WHERE "userId" = :actorId)`,
  editor: `(SELECT "listId" FROM "members" WHERE "userId" = :actorId AND "role" <> 'viewer')`,
  owner: `(SELECT "listId" FROM "members" WHERE "userId" = :actorId AND "role" = 'owner')`,
};
