import { type Line, splitLines } from '../../common/text/lines.js';
import { readLegacyLine } from '../legacy/todotxt.js';
import { fitTitle } from './app-item.js';
import { InvalidFile, quote } from './file-errors.js';
import type { TextFile, TextFormat } from './format.js';
import { OWN_MARKDOWN, readMarks, unescapeMarks } from './markdown-marks.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';

const BULLET = String.raw`(?:[-*+]|\d{1,9}[.)])[ \t\xa0]+`;
const CHECKBOX = new RegExp(String.raw`^[ \t\xa0>]*${BULLET}\[[ \xa0x/-]\](?!\S)`, 'im');
/** Themes and plug-ins put all kinds of signs in the box. */
const ITEM = new RegExp(String.raw`^${BULLET}\[([^\]\d])\](?:\s+(\S.*))?$`, 's');
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const MAX_LINE = 20_000;
/** In UTF-16 units. Notes that are longer cannot be valid. */
const MAX_TEXT = 100_000;
const TAB = 4;

/** A table's quoted cell may hold a checklist too, so this is asked before the tables only if it is sure. */
export function isSurelyMarkdown({ start, json }: TextFile): boolean {
  if (start.startsWith(OWN_MARKDOWN)) return true;
  const at = json ? -1 : start.search(CHECKBOX);
  return at >= 0 && (/^(#+ |---\n)/.test(start) || !start.slice(0, at).includes('"'));
}

export const markdown: TextFormat = {
  name: 'markdown',
  recognises({ text, json }) {
    if (json) return false;
    for (const { content } of splitLines(text)) if (CHECKBOX.test(content)) return true;
    return false;
  },
  read(text, context) {
    const start = text.trimStart().slice(0, 1000);
    const checklist = new Checklist(start.startsWith(OWN_MARKDOWN), context);
    const hidden = new HiddenText();
    const body = afterFrontMatter(text, start);
    for (const line of splitLines(text)) {
      if (line.line > body && line.content.trim()) checklist.take(line, hidden);
    }
    checklist.end(hidden);
  },
};

/** The line on which it ends, or 0. A rule above a checklist is no front matter. */
function afterFrontMatter(text: string, start: string): number {
  if (!/^--- *\n[\w"'-][^\n:]*:/.test(start)) return 0;
  let rules = 0;
  for (const { line, content } of splitLines(text)) {
    if (CHECKBOX.test(content)) return 0;
    if (/^(---|\.\.\.) *$/.test(content) && ++rules === 2) return line;
  }
  return 0;
}

/** Follows fenced code and comments, in which a checkbox is only an example. */
class HiddenText {
  /** What is open, and since which line. */
  open?: { line: number; isClosedBy: (content: string) => boolean };

  hides(content: string, line: number): boolean {
    if (this.open) {
      if (this.open.isClosedBy(content)) this.open = undefined;
      return true;
    }
    const fence = FENCE.exec(content)?.[0];
    const [begin, end] = content.startsWith('%%') ? ['%%', '%%'] : ['<!--', '-->'];
    if (fence) this.open = { line, isClosedBy: (next) => next.startsWith(fence) && /^[`~]+$/.test(next) };
    else if (!content.startsWith(begin)) return false;
    else if (!content.includes(end, begin.length))
      this.open = { line, isClosedBy: (next) => next.includes(end) };
    return true;
  }
}

interface OpenItem {
  record: TodoRecord;
  indent: number;
  /** What is indented below it, and the last line of that. */
  text?: string;
  textEnd?: number;
}

class Checklist {
  private readonly above: OpenItem[] = [];
  private heading?: string;
  private found = 0;
  private readonly prose = { first: 0, count: 0 };

  constructor(
    private readonly ours: boolean,
    private readonly context: ReadContext,
  ) {}

  take({ line, content: whole }: Line, hidden: HiddenText): void {
    const margin = /^[ \t\xa0>]*/.exec(whole)?.[0] ?? '';
    const content = whole.slice(margin.length).trimEnd();
    const indent = measureIndent(margin);
    const isHidden = hidden.hides(content, line);
    const [, box, text] = (isHidden ? null : ITEM.exec(content)) ?? [];

    this.closeFrom(indent);
    const parent = this.above.at(-1);

    if (box && text)
      this.above.push({ record: this.add(box, text, { line, content: whole }, parent), indent });
    else if (parent) this.addText(parent, whole, line);
    else if (isHidden) return;
    else if (/^#{1,6} /.test(content))
      this.heading = unescapeMarks(content.slice(0, 1000).replace(/^#+ +| #+$/g, ''));
    else if (/[\p{L}\p{N}]/u.test(content) && this.prose.count++ === 0) this.prose.first = line;
  }

  end({ open }: HiddenText): void {
    const { prose, context } = this;
    this.closeFrom(0);
    if (open) context.warn(open.line, 'This code or comment is never closed, so nothing below it is a todo.');
    if (this.found === 0 && !this.ours)
      throw new InvalidFile(
        open?.line ?? 1,
        'no todo was recognised. Outside code and comments, no line is like "- [ ] Buy milk"',
      );
    if (prose.count > 0)
      context.warn(
        prose.first,
        `Text that belongs to no checkbox was left out: ${prose.count} ${prose.count === 1 ? 'line' : 'lines'}.`,
      );
  }

  /** An item's own text goes into its notes ahead of what had no field. */
  private closeFrom(indent: number): void {
    while ((this.above.at(-1)?.indent ?? -1) >= indent) {
      const { record, text } = this.above.pop() as OpenItem;
      if (text) record.todo.notes = [text, record.todo.notes].filter(Boolean).join('\n');
    }
  }

  private add(
    box: string,
    text: string,
    { line, content }: Pick<Line, 'line' | 'content'>,
    parent?: OpenItem,
  ): TodoRecord {
    const { context, heading } = this;
    if (content.length > MAX_LINE) throw new InvalidFile(line, 'this line is too long for a todo');
    const record = context.add({
      line,
      key: String(line),
      parentKey: parent?.record.key,
      list: this.ours ? heading : undefined,
      todo: { completed: /[xX-]/.test(box) },
      legacy: this.ours ? undefined : readLegacyLine(content, line, context),
    });
    this.found++;
    record.todo.title = readMarks(text, record, context);
    fitTitle(record, context);
    if (box === '-') context.warn(line, `${quote(record.todo.title)} was cancelled, and comes in completed.`);
    else if (!/[\sxX/]/.test(box)) context.noteWithWarning(record, 'Status', `[${box}]`);
    if (!parent && !this.ours) context.note(record, 'Section', heading);
    return record;
  }

  private addText(item: OpenItem, whole: string, line: number): void {
    const margin = /^[ \t\xa0]*/.exec(whole)?.[0] ?? '';
    const text =
      ' '.repeat(this.ours ? Math.max(0, measureIndent(margin) - item.indent - 2) : 0) +
      whole.slice(margin.length);
    const gap = '\n'.repeat(Math.min(line - (item.textEnd ?? line - 1), 2));
    item.text = (item.text ? item.text + gap : '') + unescapeMarks(text.trimEnd());
    item.textEnd = line;
    if (item.text.length > MAX_TEXT)
      throw new InvalidFile(item.record.line, 'notes must be at most 50000 characters');
  }
}

function measureIndent(margin: string): number {
  let width = 0;
  for (const character of margin) width += character === '\t' ? TAB - (width % TAB) : 1;
  return width;
}
