/** One of this user's sign-ins has ended, or one of their API keys was revoked. */
export class CredentialEnded {
  constructor(readonly userId: number) {}
}
