import type { User } from './user.entity.js';

export class UserCreated {
  constructor(readonly userId: number) {}
}

/** Published while the user's rows still exist. */
export class UserDeleting {
  constructor(
    readonly userId: number,
    readonly heirId?: number,
  ) {}
}

export class PasswordChanged {
  constructor(
    readonly userId: number,
    /** The sign-in that made the change. It stays valid while the user's others end. */
    readonly signInId?: string,
  ) {}
}

/**
 * Published before the change's transaction, so that the throttle counts a change that fails. A listener may
 * throw to refuse it.
 */
export class EmailChangeRequested {
  constructor(
    readonly userId: number,
    readonly ip: string,
    /** The password that the request gave, if it gave one. */
    readonly currentPassword?: string,
  ) {}
}

export class LocalUserClaimed {
  constructor(readonly userId: number) {}
}

export class UserRenamed {
  constructor(readonly userId: number) {}
}

/**
 * Published before UserDeleting, outside any transaction, so that listeners can delete the user's data in
 * small steps.
 */
export class UserLeaving {
  constructor(
    readonly user: User,
    /** Who should get their shared lists. */
    readonly heirId?: number,
  ) {}
}

export class EmailChanged {
  readonly userId: number;

  constructor(
    readonly before: User,
    readonly after: User,
  ) {
    this.userId = after.id;
  }
}

/** The user is now known to own this address. */
export class EmailConfirmed {
  constructor(
    readonly userId: number,
    readonly email: string,
  ) {}
}

export class TimeZoneChanged {
  constructor(readonly userId: number) {}
}

/**
 * The password was reset by mail. Someone else may have held the account, so listeners remove its keys,
 * webhooks and the like.
 */
export class AccountRecovered {
  constructor(readonly userId: number) {}
}

/** Published before AccountTakenOver, outside any transaction, so that listeners can work in small steps. */
export class AccountTakingOver {
  constructor(readonly user: User) {}
}

/**
 * The password of an account with an unconfirmed address was reset by mail. A stranger may have had the account,
 * so listeners end whatever would still show them its todos.
 */
export class AccountTakenOver {
  constructor(readonly user: User) {}
}

export class UserDisabled {
  constructor(readonly userId: number) {}
}
