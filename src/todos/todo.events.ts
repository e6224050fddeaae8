import type { User } from '../users/user.entity.js';
import type { Todo } from './todo.entity.js';

/** These todos, which are or until now were in this list, were created or changed, or are about to be deleted. */
export class TodosChanged {
  constructor(
    readonly listId: number,
    readonly ids: number[],
    /** They entered or left the list or its trash, and their comments with them. */
    readonly cameOrWent = false,
  ) {}
}

export type Happening = 'created' | 'updated' | 'completed' | 'deleted';

/** The same as people would tell it: what happened, and nothing of what goes on inside the trash. */
export class TodosWritten {
  constructor(
    readonly how: Happening,
    readonly listId: number,
    readonly ids: number[],
  ) {}
}

export class TodoAssigned {
  constructor(
    readonly todo: Todo,
    readonly assigneeId: number,
    readonly by: User,
  ) {}
}

export class DueChanged {
  constructor(readonly id: number) {}
}

/** A todo and its subtasks have their next occurrences, whose ids are the values. */
export class SeriesContinued {
  constructor(readonly nextIds: Map<number, number>) {}
}

/** Each of these todos has been copied, to stand in for it in its list's trash. */
export class TodosCopied {
  constructor(readonly copyIds: Map<number, number>) {}
}

/** Asks whether anyone has added to these todos in a way that their versions do not show. A handler that finds so says it here. */
export class TodosInspected {
  touched = false;

  constructor(readonly ids: number[]) {}
}

/** A search wants these words, by todo id. A handler takes out those that it finds in the todo's comments. */
export class WordsSought {
  constructor(readonly lacking: Map<number, string[]>) {}
}

/** These todos are about to be deleted for good. */
export class TodosDeleting {
  constructor(readonly ids: number[]) {}
}

/** Asks which days a todo's series leaves out. A handler that knows of any adds them here. */
export class SeriesAdvancing {
  readonly leftOut = new Set<string>();

  constructor(readonly id: number) {}
}
