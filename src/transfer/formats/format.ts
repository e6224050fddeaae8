import type { List } from '../../lists/list.entity.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { ReadableFormat } from '../transfer.model.js';
import type { FileText } from './parsing/file-text.js';
import type { JsonOutline } from './parsing/json-outline.js';
import type { ZippedFile } from './parsing/zip.js';
import type { Reading } from './reading.js';
import type { CommentRecord } from './records.js';

export type Reader = (text: FileText, reading: Reading) => Promise<void>;

/** What a format is recognised by. `start` is the text's beginning, without leading white space. */
export interface Glimpse {
  text: FileText;
  start: string;
  json?: JsonOutline;
}

export interface TextFormat {
  name: ReadableFormat;
  /** By positive signs only: what no format claims is refused. */
  recognises: (file: Glimpse) => boolean | Promise<boolean>;
  read: Reader;
}

/** A format that is itself a zip of several parts. */
export interface ZipFormat {
  name: ReadableFormat;
  recognises: (files: ZippedFile[]) => boolean;
  read: (files: ZippedFile[], reading: Reading) => Promise<void>;
}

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
  /** Has each todo followed by its subtasks. */
  nested?: boolean;
  write(
    todos: AsyncIterable<Exported>,
    account: { lists: List[]; userId: number; zone: string; database: string },
  ): AsyncIterable<string>;
}
