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

export class LocalUserClaimed {
  constructor(readonly userId: number) {}
}

export class UserRenamed {
  constructor(readonly userId: number) {}
}
