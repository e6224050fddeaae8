import type { ReadableFormat } from '../transfer.model.js';
import { detectFormat, TEXT_FORMATS } from './detection.js';
import { InvalidFile, quote, tooManyError } from './file-errors.js';
import type { TextFile, TextFormat } from './format.js';
import type { ZippedFile } from './parsing/zip.js';
import type { ReadContext } from './read-context.js';
import { openTextFile } from './text-file.js';
import { unrecognisedError, zipKind } from './unrecognised.js';

/** Each may become a list, and takes a moment to recognise. */
const MAX_READ = 2000;
const NOTION_TABLE = / [\da-f]{32}(_all)?\.csv$/i;
/** Formats whose several files are not a list each. */
const ONE_LIST_IN_MANY: ReadableFormat[] = ['todotxt', 'ics'];
/** What an app adds that holds no todos. */
const BOOKKEEPING = /(^|\/)(VERSION|filters\.json|archive_browser\.html|index\.html)$/;

/** Where the todos in a zip may be. */
interface Place {
  holds: (name: string, names: Set<string>) => boolean;
  /** The format that files there have. Otherwise it is detected. */
  format?: ReadableFormat;
  /** What may be detected there. By default, any but the plain lines of todo.txt. */
  only?: ReadableFormat;
}

/** The first of these that has any todos is read. */
const PLACES: Place[] = [
  {
    holds: (name, names) =>
      /(^|\/)data\.json$/.test(name) && names.has(name.replace(/data\.json$/, 'VERSION')),
    format: 'vikunja',
  },
  // The table without `_all` is one view of the same rows.
  {
    holds: (name, names) => NOTION_TABLE.test(name) && !names.has(name.replace(/\.csv$/i, '_all.csv')),
    format: 'notion',
  },
  // Takeout names its folders in the user's language.
  { holds: (name) => /^Takeout\/[^/]+\/Tasks\.json$/.test(name), format: 'google' },
  { holds: (name) => /^Takeout\/[^/]+\/[^/]+\.json$/.test(name), only: 'google' },
  ...[/\.json$/i, /\.[ct]sv$/i, /\.ics$/i].map((ending) => ({
    holds: (name: string) => ending.test(name) && !name.startsWith('Takeout/'),
  })),
  { holds: (name) => /\.(md|markdown)$/i.test(name), only: 'markdown' },
  {
    holds: (name, names) =>
      /\.txt$/i.test(name) && (names.size === 1 || /(^|\/)(todo|done)\.txt$/i.test(name)),
    only: 'todotxt',
  },
];

interface Found {
  name: string;
  file: TextFile;
  format: TextFormat;
}

/** Reads all the files of one format in a zip, and names the others in a warning. */
export async function readZipContents(
  files: ZippedFile[],
  context: ReadContext,
  named?: ReadableFormat,
): Promise<ReadableFormat> {
  const names = new Set(files.map(({ name }) => name));
  for (const place of PLACES) {
    const held = files.filter(({ name }) => place.holds(name, names));
    const found = await recognised(
      held,
      files.length === 1 ? { format: named ?? place.format, only: place.only } : place,
      context,
    );
    const format = TEXT_FORMATS.find(
      ({ name }) => (named ?? name) === name && found.some((each) => each.format.name === name),
    );
    if (!format) continue;
    const chosen = found.filter((each) => each.format.name === format.name);
    const isList =
      format.name === 'todoist' || (chosen.length > 1 && !ONE_LIST_IN_MANY.includes(format.name));
    for (const each of chosen) await readOne(each, isList, context);
    warnOfOthers(names, chosen, context);
    return format.name;
  }
  throw unrecognisedError(named ? `a zip with no ${named} file in it` : zipKind([...names]));
}

async function recognised(
  files: ZippedFile[],
  { format: given, only }: Omit<Place, 'holds'>,
  context: ReadContext,
): Promise<Found[]> {
  const found: Found[] = [];
  for (const { name, unpack } of files) {
    const file = await inFile(name, context, async () => openTextFile(await unpack(), context));
    const format = chooseFormat(file, given, only);
    if (format && found.push({ name, file, format }) > MAX_READ)
      throw tooManyError('files of todos', MAX_READ);
  }
  return found;
}

function chooseFormat(file: TextFile, given?: ReadableFormat, only?: ReadableFormat): TextFormat | undefined {
  if (file.start === '') return undefined;
  if (given) return TEXT_FORMATS.find(({ name }) => name === given);
  if (only && only !== 'todotxt') {
    const format = TEXT_FORMATS.findLast(({ name }) => name === only);
    return format?.recognises(file) ? format : undefined;
  }
  const format = detectFormat(file);
  return only || format?.name !== 'todotxt' ? format : undefined;
}

async function readOne({ name, file, format }: Found, isList: boolean, context: ReadContext): Promise<void> {
  const before = context.records.length;
  await inFile(name, context, () => format.read(file.text, context));
  const list = isList ? getListName(name) : undefined;
  for (const record of context.records.slice(before)) {
    // A calendar's UIDs reach across files, as when each todo has its own.
    if (format.name !== 'ics') record.file = name;
    if (!record.parentKey || format.name === 'todoist') record.list ??= list;
  }
}

async function inFile<T>(name: string, context: ReadContext, work: () => T | Promise<T>): Promise<T> {
  context.file = name;
  try {
    return await work();
  } catch (error) {
    throw error instanceof InvalidFile ? error.inFile(name) : error;
  } finally {
    context.file = undefined;
  }
}

/** Without its folders, its ending, and the id that Todoist or Notion adds. */
function getListName(path: string): string | undefined {
  const name = path
    .slice(path.lastIndexOf('/') + 1)
    .slice(0, 300)
    .replace(/( \[\w+\]| [\da-f]{32}(_all)?)?\.\w+$/i, '');
  return Array.from(name.trim()).slice(0, 200).join('') || undefined;
}

function warnOfOthers(names: Set<string>, chosen: Found[], context: ReadContext): void {
  const read = new Set(chosen.flatMap(({ name }) => [name, name.replace(/_all\.csv$/, '.csv')]));
  const others = [...names].filter((name) => !read.has(name) && !BOOKKEEPING.test(name));
  if (others.length === 0) return;
  const more = others.length > 3 ? ` and ${others.length - 3} more` : '';
  context.warn(
    1,
    `These files in the zip were not read: ${others.slice(0, 3).map(quote).join(', ')}${more}.`,
  );
}
