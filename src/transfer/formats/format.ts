import type { List } from '../../lists/list.entity.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { FileText } from './parsing/file-text.js';
import type { Reading } from './reading.js';
import type { CommentRecord } from './records.js';

export type Reader = (text: FileText, reading: Reading) => Promise<void>;

export interface Exported {
  todo: Todo;
  list: List;
  /** There may be too many to hold at once. */
  comments: Iterable<CommentRecord> | AsyncIterable<CommentRecord>;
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
