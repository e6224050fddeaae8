import type { Comment } from '../../../comments/comment.entity.js';
import type { List } from '../../../lists/list.entity.js';
import type { Todo } from '../../../todos/todo.entity.js';

export interface ExportedTodo {
  todo: Todo;
  list: List;
  comments: Comment[];
  /** A todo with very many comments comes in several parts, each with some of them. */
  hasEarlierPart?: boolean;
  hasLaterPart?: boolean;
}

/** What holds for the whole file. */
export interface ExportContext {
  userId: number;
  zone: string;
  database: string;
  /** The members that JSON has of each. */
  jsonKeys: { list: string[]; todo: string[] };
}

/** A file is written a batch at a time, so what a writer remembers between todos is plain data in `state`. */
export interface Writer<State = unknown> {
  createState(): State;
  header?(context: ExportContext, lists: List[]): string;
  /** A todo's text, up to its comments. */
  todo(item: ExportedTodo, state: State, context: ExportContext): string;
  comment?(comment: Comment, state: State): string;
  afterComments?(item: ExportedTodo, state: State, context: ExportContext): string;
  footer?: string;
}
