import type { List } from '../../lists/list.entity.js';
import type { ImportedTodoDto } from '../dto/imported.dto.js';

export interface CommentRecord {
  body: string;
  createdAt?: string;
  updatedAt?: string;
}

/** A todo as a file gives it. Nothing in it has been validated. */
export interface TodoRecord {
  line: number;
  /** In a zip, the file that it is from. Lines and keys count within that. */
  file?: string;
  todo: Partial<ImportedTodoDto>;
  /** What makes it the same todo in a second import. By default, all that it holds. */
  identity?: string;
  /** `todo` is the file's own object. All its keys are in the fingerprint, whatever fields a todo has. */
  isVerbatim?: boolean;
  /** The notes as the fingerprint has them, if that differs from `todo.notes`. */
  fingerprintNotes?: string;
  /** How other records of the file refer to it, and it to them. */
  key?: string;
  parentKey?: string;
  nextKey?: string;
  /** A list's name, or one of the context's `lists`. */
  list?: string | Partial<List>;
  comments?: CommentRecord[];
  /** Where the first release read this record differently, what it read, so that its import is still recognised. */
  legacy?: Partial<Omit<TodoRecord, 'line' | 'legacy'>>;
  /** The first release kept this in its parent's notes, so it has been imported if that has. */
  wasInParent?: boolean;
}
