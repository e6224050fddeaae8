import { now } from '../../common/time/instant.js';
import type { List } from '../../lists/list.entity.js';
import type { DateOrder, Warning } from '../transfer.model.js';
import { MAX_TODOS, quote, quoteFileName, tooManyError } from './file-errors.js';
import type { TodoRecord } from './records.js';
import { WarningList } from './warning-list.js';

/** Of things that take a few bytes of a file, and far more memory or time. */
const MAX_IN_FILE = { comments: 1_000_000, labels: 50 * MAX_TODOS, 'listed occurrences': 1_000_000 };

function appendNote(notes: string | undefined, name: string, value: string): string {
  return notes ? `${notes}\n${name}: ${value}` : `${name}: ${value}`;
}

/** One file being read: what its reader needs to know, and what it has found. */
export class ReadContext {
  readonly at = now();
  readonly records: TodoRecord[] = [];
  /** For a format that describes lists, and does not just name them. */
  readonly lists: { line: number; list: Partial<List> }[] = [];
  readonly warningList = new WarningList();
  skipped = 0;
  /** In a zip, the file that warnings are now about. */
  file?: string;
  private readonly counts = { comments: 0, labels: 0, 'listed occurrences': 0 };

  constructor(
    readonly zone: string,
    readonly dateOrder?: DateOrder,
    readonly encoding?: string,
  ) {}

  get warnings(): Warning[] {
    return this.warningList.sortByLine();
  }

  add(record: TodoRecord): TodoRecord {
    if (this.records.push(record) > MAX_TODOS) throw tooManyError('todos');
    return record;
  }

  count(what: keyof typeof MAX_IN_FILE, more = 1): void {
    this.counts[what] += more;
    if (this.counts[what] > MAX_IN_FILE[what]) throw tooManyError(what, MAX_IN_FILE[what]);
  }

  warn(line: number, text: string): void {
    this.warningList.add(line, this.file ? `In ${quoteFileName(this.file)}: ${text}` : text);
  }

  /** Keeps in the notes what Tickbox has no field for. */
  note(record: TodoRecord, name: string, value: string | undefined): void {
    if (!value) return;
    if (record.fingerprintNotes !== undefined) this.noteInFingerprint(record, name, value);
    record.todo.notes = appendNote(record.todo.notes, name, value);
  }

  /** For a value that has a newer field. It used to go into the notes, and the fingerprint still has it there. */
  noteInFingerprint(record: TodoRecord, name: string, value: string): void {
    record.fingerprintNotes = appendNote(record.fingerprintNotes ?? record.todo.notes, name, value);
  }

  /** The same for a value that has a field but does not fit it, which also earns a warning. */
  noteWithWarning(record: TodoRecord, name: string, value: string, why = 'was not understood'): void {
    this.note(record, name, value);
    this.warn(record.line, `${name} ${quote(value)} ${why}, and is kept in the notes.`);
  }
}
