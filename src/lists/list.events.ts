export class ListChanged {
  constructor(readonly listId: number) {}
}

/** Published while the list and its members still exist. */
export class ListDeleting {
  constructor(
    readonly listId: number,
    readonly ownerId: number,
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
