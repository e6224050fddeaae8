import type { List } from '../../lists/list.entity.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { ImportedTodoDto } from '../dto/imported.dto.js';
import type { Reading } from './reading.js';

export interface CommentRecord {
  body: string;
  createdAt?: string;
  updatedAt?: string;
}

/** A todo as a file gives it. Nothing in it has been validated. */
export interface TodoRecord {
  line: number;
  todo: Partial<ImportedTodoDto>;
  /** What makes it the same todo in a second import. By default, all that it holds. */
  identity?: string;
  /** How other records of the file refer to it, and it to them. */
  key?: string;
  parentKey?: string;
  nextKey?: string;
  /** A list's name, or one of the Reading's `lists`. */
  list?: string | Partial<List>;
  comments?: CommentRecord[];
}

export type Reader = (text: string, reading: Reading) => Promise<void>;

export interface Exported {
  todo: Todo;
  list: List;
  comments: CommentRecord[];
}

export interface Writer {
  contentType: string;
  fileName: string;
  /** Takes the trash too, and all in the order of ids. Otherwise todos come as their lists show them. */
  whole?: boolean;
  write(
    todos: AsyncIterable<Exported>,
    account: { lists: List[]; userId: number; zone: string },
  ): AsyncIterable<string>;
}
