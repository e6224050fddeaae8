export class CommentChanged {
  constructor(
    readonly listId: number,
    readonly id: number,
  ) {}
}
