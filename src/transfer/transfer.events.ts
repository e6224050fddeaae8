/** The current transaction is an import's. */
export class Importing {
  constructor(readonly actorId: number) {}
}
