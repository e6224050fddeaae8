/** A sign-in or a key of this user has ended. */
export class CredentialEnded {
  constructor(readonly userId: number) {}
}
