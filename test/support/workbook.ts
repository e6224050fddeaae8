import { strToU8, zipSync } from 'fflate';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell's XML, or a value: text is inline, and nothing leaves the cell out. */
type Cell = string | number | boolean | undefined | { xml: string };

function cellXml(cell: Cell, reference: string) {
  if (cell === undefined || cell === '') return '';
  if (typeof cell === 'object') return cell.xml.replace('<c', `<c r="${reference}"`);
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
  const text = cell.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<c r="${reference}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

export function sheetXml(rows: Cell[][]) {
  const rowXml = (cells: Cell[], line: number) =>
    cells.map((cell, index) => cellXml(cell, String.fromCharCode(65 + index) + line)).join('');
  const all = rows.map((cells, index) => `<row r="${index + 1}">${rowXml(cells, index + 1)}</row>`);
  return `<worksheet><sheetData>${all.join('')}</sheetData></worksheet>`;
}

/** An .xlsx file of these sheets, by name. One whose name starts with a dot is hidden. Styles 1 and 2 are dates. */
export function workbook(sheets: Record<string, Cell[][] | string>, { strings = '', properties = '' } = {}) {
  const names = Object.keys(sheets);
  const related = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const tabs = names.map(
    (name, index) =>
      `<sheet name="${name}" r:id="s${index}"${name.startsWith('.') ? ' state="hidden"' : ''}/>`,
  );
  const parts: Record<string, string> = {
    'workbook.xml': `<workbook xmlns:r="${RELATIONSHIPS}"><workbookPr ${properties}/><sheets>${tabs.join('')}</sheets></workbook>`,
    '_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, index) => related(`s${index}`, 'worksheet', `worksheets/sheet${9 - index}.xml`)),
      related('a', 'sharedStrings', '/xl/sharedStrings.xml'),
      related('b', 'styles', 'styles.xml'),
    ].join('')}</Relationships>`,
    'sharedStrings.xml': `<sst>${strings}</sst>`,
    'styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yy hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
  };
  for (const [index, rows] of Object.values(sheets).entries())
    parts[`worksheets/sheet${9 - index}.xml`] = typeof rows === 'string' ? rows : sheetXml(rows);
  const files = Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(xml)] as const);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
