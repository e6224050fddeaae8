import { READABLE } from '../transfer.model.js';
import { InvalidFile } from './file-errors.js';

type FileSignature = [sign: RegExp, what: string];

/** By a file's first bytes, in hexadecimal. */
const BINARY: FileSignature[] = [
  [/^255044462d/, 'a PDF'],
  [/^d0cf11e0/, 'an older Office file, or one with a password. Save it as .xlsx or CSV'],
  [/^(1f8b08|377abcaf|526172211a|425a68..3141|fd377a58)/, 'an archive that is not a zip. Unpack it first'],
  [/^53514c69746520666f726d6174203300/, "a SQLite database. Use its program's export"],
  [/^2142444e/, 'an Outlook data file. Export its tasks as CSV'],
  [/^(89504e47|ffd8ff|474946383[79]61)/, 'a picture'],
];

/** Text that no checklist or table begins like. */
const DOCUMENTS: FileSignature[] = [
  [/^<(!doctype html|html)/i, 'an HTML page'],
  [/^<(\?xml|opml|!doctype)/i, 'XML'],
  [/^\{\\rtf/, 'an RTF document. Save it as plain text'],
  [/(?![\t\n\f])\p{Cc}/u, 'something other than text'],
];

/** Lines that would all be valid todo.txt, but have a meaning that it would lose. */
const STRUCTURED: FileSignature[] = [
  [/^<[!?a-z]/i, 'HTML or XML'],
  [/^(\*+ (TODO|DONE|NEXT|WAITING) |#\+(TITLE|STARTUP|TODO):)/m, 'an Org mode file'],
  [/^\S.*:\n\t+- /m, 'a TaskPaper file'],
  [/^ *- \w+: .*\n +\w+: /m, 'YAML'],
  [/^\[\[?[\w.]+\]\]?\n\w+ ?= ?\S/m, 'TOML or INI'],
  [/^(INSERT INTO|CREATE TABLE) [^\n]*[(;]/m, 'SQL'],
  [/^(MIME-Version|Message-ID|Return-Path): /im, 'an e-mail'],
  [/^[[{]\s*(\{\s*)?['\w]+ ?: ?["'[\d]/, 'JSON without double quotes around its keys'],
  [
    /^(?=(?:.*\n)*?# \S)(?:.*\n)*?(?:[ \t]*[-*+] |```|\|.*\|)|(?:^|\n)#{2,6} \S/,
    'Markdown with no checkbox such as "- [ ]"',
  ],
];

/** By the name of a file inside. */
const ZIPPED: FileSignature[] = [
  [/^content\.xml$/, 'an OpenDocument file. Save it as .xlsx or CSV'],
  [/^(word|ppt)\//, 'a Word or PowerPoint document'],
  [/\.iwa$/, 'a Numbers or Pages document. Export it as .xlsx or CSV'],
  [/^Takeout\//, 'a Google Takeout without Tasks'],
  [/\.xlsx$/i, 'a zip that holds a workbook. Unpack it first'],
];

const matchSignature = (kinds: FileSignature[], text: string): string | undefined =>
  kinds.find(([sign]) => sign.test(text))?.[1];

export function unrecognisedError(what: string, line = 1, cause = 'no todo was recognised'): InvalidFile {
  return new InvalidFile(line, `${cause}. This looks like ${what}. Tickbox reads ${READABLE.join(', ')}`);
}

export function binaryKind(bytes: Buffer): string | undefined {
  return matchSignature(BINARY, bytes.toString('hex', 0, 16));
}

export function documentKind(start: string): string | undefined {
  return matchSignature(DOCUMENTS, start);
}

export function structuredKind(start: string): string | undefined {
  return matchSignature(STRUCTURED, start.slice(0, 10_000));
}

export function zipKind(names: string[]): string {
  const known = ZIPPED.find(([sign]) => names.some((name) => sign.test(name)));
  return known?.[1] ?? (names.length > 0 ? 'a zip with no file of todos in it' : 'an empty zip');
}
