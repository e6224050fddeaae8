import { EntitiesChanged } from '../common/events/entities-changed.js';
import type { User } from '../users/user.entity.js';
import type { List } from './list.entity.js';

/** A change of a member's role counts as a change of the list. A deletion is published after ListDeleting. */
export class ListsChanged extends EntitiesChanged<List> {}

/** Published while the list and its members still exist. */
export class ListDeleting {
  constructor(
    readonly listId: number,
    readonly ownerId: number,
  ) {}
}

/** The address may have no account. */
export class Invited {
  constructor(
    readonly list: List,
    readonly email: string,
    readonly by: User,
    readonly invitationId: number,
  ) {}
}

export class MemberJoined {
  constructor(
    readonly listId: number,
    readonly userId: number,
  ) {}
}

export class MemberLeft {
  constructor(
    readonly listId: number,
    readonly userId: number,
    readonly actorId: number,
  ) {}
}

/** Published while the inbox still exists, as its owner's account is deleted. */
export class InboxDeleting {
  constructor(
    readonly listId: number,
    readonly ownerId: number,
  ) {}
}

// The events below are published first, outside any transaction, so that their listeners can do most of the work
// in steps.

export class ListEmptying {
  constructor(
    readonly listId: number,
    readonly owner: User,
  ) {}
}

export class InboxEmptying {
  constructor(
    readonly listId: number,
    readonly owner: User,
  ) {}
}

export class MemberLeaving {
  constructor(
    readonly listId: number,
    readonly userId: number,
    readonly actor: User,
  ) {}
}
