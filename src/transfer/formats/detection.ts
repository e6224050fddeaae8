import { asana } from './asana.js';
import { csv, findCsvHeader, ownCsv } from './csv.js';
import { InvalidFile, quote } from './file-errors.js';
import type { TextFile, TextFormat } from './format.js';
import { google } from './google.js';
import { readIcs } from './ics.js';
import { readJson } from './json.js';
import { looseJson } from './loose-json.js';
import { isSurelyMarkdown, markdown } from './markdown.js';
import { mstodo } from './mstodo.js';
import { notion } from './notion.js';
import { outlook } from './outlook.js';
import { isOwnJson } from './own-json.js';
import { isTaskwarrior, readTaskwarrior } from './taskwarrior.js';
import { ticktick } from './ticktick.js';
import { todoist } from './todoist.js';
import { hasTodoTxtMarks, readTodoTxt } from './todotxt.js';
import { trello } from './trello.js';
import { documentKind, structuredKind, unrecognisedError } from './unrecognised.js';
import { vikunja } from './vikunja.js';

/** In each, the first that recognises a file reads it: Tickbox's own, then each app's, then the general ones. */
const JSON_FORMATS: TextFormat[] = [
  { name: 'json', recognises: isOwnJson, read: readJson },
  google,
  trello,
  mstodo,
  vikunja,
  { name: 'taskwarrior', recognises: isTaskwarrior, read: readTaskwarrior },
  looseJson,
];
const ics: TextFormat = { name: 'ics', recognises: ({ start }) => /^BEGIN:V/i.test(start), read: readIcs };
const todoTxt: TextFormat = { name: 'todotxt', recognises: isPlainLines, read: readTodoTxt };
const LINE_FORMATS: TextFormat[] = [
  ownCsv,
  { ...todoTxt, recognises: hasTodoTxtMarks },
  { ...markdown, recognises: isSurelyMarkdown },
  todoist,
  ticktick,
  outlook,
  asana,
  notion,
  { ...csv, recognises: hasKnownHeader },
  markdown,
  todoTxt,
];

export const TEXT_FORMATS: TextFormat[] = [...JSON_FORMATS, ics, ...LINE_FORMATS];

export function detectFormat(file: TextFile): TextFormat | undefined {
  if (file.start === '') return todoTxt;
  if (ics.recognises(file)) return ics;
  if (!file.json && documentKind(file.start)) return undefined;
  for (const format of file.json ? JSON_FORMATS : LINE_FORMATS) {
    if (format.recognises(file)) return format;
  }
  return undefined;
}

/** For a file that no format claims. */
export function unrecognisedFileError({ start, json }: TextFile): InvalidFile {
  if (!json) {
    const structured = structuredKind(start);
    const kind =
      documentKind(start) ??
      (structured && `${structured}. To take each line as a todo, set format to todotxt`);
    return kind
      ? unrecognisedError(kind)
      : unrecognisedError('a table', 1, 'no header was found with a column named title, task or name');
  }
  const keys = json.listKeys().slice(0, 5).map(quote).join(', ');
  const what = json.isArray
    ? 'JSON that is no array of objects with a title'
    : 'JSON with no array of titled objects named todos, tasks or items';
  return unrecognisedError(keys ? `${what} (its keys are ${keys})` : what);
}

function hasKnownHeader({ text, start }: TextFile): boolean {
  const header = findCsvHeader(text);
  if (!header) return false;
  const lines = firstLines(start);
  if (header.known > 1 || (header.names.length === 1 && lines[0] === header.content.trimStart())) return true;
  return header.names.length > 1 ? areAlike(lines.slice(-2), header.delimiter) : areAlike(lines.slice(-2));
}

function isPlainLines({ start }: TextFile): boolean {
  return !structuredKind(start) && !areAlike(firstLines(start));
}

function firstLines(start: string): string[] {
  return start.split('\n', 20).filter((line) => line.trim());
}

/** Whether they all have the same number of cells. Prose puts a space after its commas, and a table seldom does. */
function areAlike(lines: string[], separator: string | RegExp = /[,;\t](?! )/): boolean {
  const widths = lines.map(
    (line) =>
      line
        .trimStart()
        .replace(/"[^"]*"/g, '')
        .split(separator).length,
  );
  return widths.length > 1 && widths.every((width) => width > 1 && width === widths[0]);
}
