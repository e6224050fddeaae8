/** The current transaction is an import's. */
export class Importing {}
