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

export class UserDisabled {
  constructor(readonly userId: number) {}
}
