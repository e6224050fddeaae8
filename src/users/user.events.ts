import type { User } from './user.entity.js';

export class UserCreated {
  constructor(readonly userId: number) {}
}

/** Published while the user's rows still exist. */
export class UserDeleting {
  constructor(readonly userId: number) {}
}

export class PasswordChanged {
  constructor(
    readonly userId: number,
    /** The sign-in that made the change, which goes on. */
    readonly signInId?: string,
  ) {}
}

/** Published before the change's transaction, so that it counts even if the change is refused. A handler may forbid it. */
export class EmailChangeRequested {
  constructor(
    readonly userId: number,
    /** Where the request came from. */
    readonly ip: string,
  ) {}
}

export class LocalUserClaimed {
  constructor(readonly userId: number) {}
}

export class UserRenamed {
  constructor(readonly userId: number) {}
}

/** Comes before UserDeleting, outside any transaction: its handlers do the bulk of their work in steps. */
export class UserLeaving {
  constructor(readonly user: User) {}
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

/** The owner of its address has taken the account back. Whatever could act for it, or hear from it, must end. */
export class AccountRecovered {
  constructor(readonly userId: number) {}
}
