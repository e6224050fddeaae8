// Reads .xlsx files on top of yauzl and sax. read-excel-file 9 cannot take this folder's place: it gives an error
// cell as an empty one, which in an update would clear the field; it reads hidden sheets without saying so; and
// it throws on cells that have no address, which the standard allows.
import { posix } from 'node:path';
import { InvalidFile, quote, tooManyError } from '../file-errors.js';
import type { ZippedFile } from '../parsing/zip.js';
import { CellText } from './cell-text.js';
import { type Attributes, walkXml } from './xml.js';

const WORKBOOK = /(^|\/)workbook\.xml$/i;
/** Of sheets, relationships or number formats. */
const MAX_LISTED = 100_000;
/** The number formats that need no definition and show a date or a time, East Asian ones included. */
const BUILT_IN_DATE = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** In a number format: quoted or escaped text, and a colour or a locale. */
const LITERAL = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

export interface Sheet {
  name: string;
  file: ZippedFile;
}

/** All of an .xlsx file but its cells. */
export interface Workbook {
  /** Those that are visible, in the order of their tabs. */
  sheets: Sheet[];
  strings: string[];
  /** For each style, whether it shows a number as a date. */
  dateStyles: boolean[];
  from1904: boolean;
}

export function isWorkbook(files: ZippedFile[]): boolean {
  return files.some(({ name }) => WORKBOOK.test(name));
}

export async function openWorkbook(files: ZippedFile[]): Promise<Workbook> {
  const main = files.find(({ name }) => WORKBOOK.test(name)) as ZippedFile;
  const parts = await readRelationships(main, files);
  const findPart = (type: string): ZippedFile | undefined =>
    [...parts.values()].find((part) => part.type === type)?.file;

  const sheets = new Map<ZippedFile, Sheet>();
  let from1904 = false;
  const open = (element: string, attributes: Attributes): void => {
    if (element === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    const { name = '', state = 'visible' } = attributes;
    if (element !== 'sheet' || state !== 'visible') return;
    const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!part) throw new InvalidFile(1, `the workbook is damaged: its sheet ${quote(name)} is missing`);
    if (part.type === 'worksheet') sheets.set(part.file, { name, file: part.file });
  };
  await walkXml(main, { open });

  const [strings, styles] = [findPart('sharedStrings'), findPart('styles')];
  return {
    sheets: [...sheets.values()],
    strings: strings ? await readSharedStrings(strings) : [],
    dateStyles: styles ? await readDateStyles(styles) : [],
    from1904,
  };
}

type Parts = Map<string | undefined, { type: string; file: ZippedFile }>;

/** The files that the workbook refers to, by the ids that it has for them. */
async function readRelationships(main: ZippedFile, files: ZippedFile[]): Promise<Parts> {
  const byPath = new Map(files.map((file) => [`/${file.name.toLowerCase()}`, file]));
  const fileAt = (path: string): ZippedFile | undefined =>
    byPath.get(posix.resolve('/', posix.dirname(main.name), path).toLowerCase());
  const relationships = fileAt('_rels/workbook.xml.rels');
  if (!relationships)
    throw new InvalidFile(1, 'the workbook is damaged: it does not say where its sheets are');

  const parts: Parts = new Map();
  const open = (_: string, { Id, Type = '', Target }: Attributes): void => {
    const file = Target && fileAt(Target);
    if (file) parts.set(Id, { type: posix.basename(Type), file });
    if (parts.size > MAX_LISTED) throw tooManyError('parts', MAX_LISTED);
  };
  await walkXml(relationships, { open });
  return parts;
}

async function readSharedStrings(file: ZippedFile): Promise<string[]> {
  const strings: string[] = [];
  const cell = new CellText();
  const close = (name: string): void => {
    cell.close(name);
    if (name === 'si') strings.push(cell.take());
  };
  await walkXml(file, { open: (name) => cell.open(name), text: (text) => cell.text(text), close });
  return strings;
}

async function readDateStyles(file: ZippedFile): Promise<boolean[]> {
  const defined = new Map<string, boolean>();
  const dateStyles: boolean[] = [];
  let section = '';
  const open = (name: string, { numFmtId = '0', formatCode = '' }: Attributes): void => {
    if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
    if (name === 'numFmt' && section === 'numFmts')
      defined.set(numFmtId, /[dmyh]/i.test(formatCode.slice(0, 255).replace(LITERAL, '')));
    if (name === 'xf' && section === 'cellXfs')
      dateStyles.push(defined.get(numFmtId) ?? BUILT_IN_DATE.test(numFmtId));
    if (defined.size > MAX_LISTED) throw tooManyError('number formats', MAX_LISTED);
  };
  await walkXml(file, { open });
  return dateStyles;
}
