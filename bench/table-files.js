// Makes a file of so many todos in each table format that Tickbox only reads, with every column that its app writes.
import { stringify } from 'csv-stringify/sync';
import { strToU8, zipSync } from 'fflate';

const DAY = 86_400_000;
const titleOf = (n) => `Task ${n} for the coming week`;
const notesOf = (n) => (n % 3 === 0 ? `Ask about number ${n}, then write it down` : '');
const isSubtask = (n) => n % 5 === 4;
const listOf = (n) => `Project ${Math.floor(n / 5) % 20}`;
/** Quarter hours over three years, so that few repeat. */
const timeOf = (n) => new Date(Date.UTC(2027, 0, 1) + (n % 1000) * DAY + (n % 97) * 900_000);
const isoOf = (n) => timeOf(n).toISOString();
const inWords = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC', dateStyle: 'long' });
const inFigures = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC' });
const pageOf = (name) => `${name} (${encodeURIComponent(`${name} ${'0123abcd'.repeat(4)}`)}.md)`;

const rowsOf = (count, rowOf) => Array.from({ length: count }, (_, n) => rowOf(n));
const csvOf = (rowOf) => (count) => stringify(rowsOf(count, rowOf), { header: true, bom: true });

function ticktick(n) {
  const time = isoOf(n).replace('.000Z', '+0000');
  return {
    'Folder Name': '',
    'List Name': listOf(n),
    Title: titleOf(n),
    Kind: 'TEXT',
    Tags: 'home, weekly',
    Content: notesOf(n),
    'Is Check list': 'N',
    'Start Date': time,
    'Due Date': time,
    Reminder: '',
    Repeat: n % 10 === 0 ? 'FREQ=WEEKLY;INTERVAL=1' : '',
    Priority: [0, 1, 3, 5][n % 4],
    Status: n % 4 === 1 ? 2 : 0,
    'Created Time': '2026-12-01T08:00:00+0000',
    'Completed Time': n % 4 === 1 ? time : '',
    Order: n,
    Timezone: 'Europe/Berlin',
    'Is All Day': String(n % 2 === 0),
    'Is Floating': 'false',
    'Column Name': '',
    'Column Order': '',
    'View Mode': 'list',
    taskId: n + 1,
    parentId: isSubtask(n) ? n : '',
  };
}

const outlook = (n) => ({
  Subject: titleOf(n),
  'Start Date': inFigures.format(timeOf(n)),
  'Due Date': inFigures.format(timeOf(n + 1)),
  'Reminder On/Off': 'False',
  'Date Completed': n % 4 === 1 ? inFigures.format(timeOf(n)) : '',
  '% Complete': n % 4 === 1 ? '1.000' : '0.000',
  'Total Work': 0,
  'Actual Work': 0,
  Categories: 'Home;Weekly',
  Notes: notesOf(n),
  Priority: ['Normal', 'High', 'Low'][n % 3],
  Private: 'False',
  Sensitivity: 'Normal',
  Status: n % 4 === 1 ? 'Completed' : 'Not Started',
});

const asana = (n) => ({
  'Task ID': 1_200_000_000_000_000 + n,
  'Created At': '2026-12-01',
  'Completed At': n % 4 === 1 ? '2026-12-20' : '',
  'Last Modified': '2026-12-20',
  Name: titleOf(n),
  'Section/Column': 'Doing',
  'Start Date': '',
  'Due Date': isoOf(n).slice(0, 10),
  Tags: 'home,weekly',
  Notes: notesOf(n),
  Projects: isSubtask(n) ? '' : listOf(n),
  'Parent task': isSubtask(n) ? titleOf(n - 1) : '',
});

const notion = (n) => ({
  'Task name': titleOf(n),
  Status: ['Not started', 'Done', 'In progress'][n % 3],
  Due: inWords.format(timeOf(n)) + (n % 4 === 0 ? ` ${isoOf(n).slice(11, 16)} (GMT+1)` : ''),
  Priority: ['High', 'Medium', 'Low'][n % 3],
  Tags: 'Home, Weekly',
  Project: pageOf(listOf(n)),
  'Parent-task': isSubtask(n) ? pageOf(titleOf(n - 1)) : '',
});

const todoist = (n) => ({
  TYPE: 'task',
  CONTENT: `${titleOf(n)} @home`,
  DESCRIPTION: notesOf(n),
  PRIORITY: (n % 4) + 1,
  INDENT: isSubtask(n) ? 2 : 1,
  AUTHOR: 'Me (1)',
  DATE: n % 10 === 0 ? 'every monday' : isoOf(n).slice(0, 10),
  DATE_LANG: 'en',
  TIMEZONE: 'Europe/Berlin',
});

/** As Excel saves it: shared strings, and dates as numbers with a style. */
function xlsx(count) {
  const strings = new Map();
  const cellOf = (value, at) => {
    if (typeof value === 'number') return `<c r="${at}" s="1"><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return value && `<c r="${at}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rows = [
    ['Task', 'Done', 'Due', 'Priority', 'Tags', 'Project', 'Notes'],
    ...rowsOf(count, (n) => [
      titleOf(n),
      n % 4 === 1,
      46_388 + (n % 1000),
      'High',
      'home',
      listOf(n),
      notesOf(n),
    ]),
  ].map((cells, index) => {
    const xml = cells.map((value, column) => cellOf(value, 'ABCDEFG'[column] + (index + 1)));
    return `<row r="${index + 1}" spans="1:7">${xml.join('')}</row>`;
  });
  const related = ['worksheet', 'sharedStrings', 'styles'].map(
    (type) => `<Relationship Id="${type}" Type="relationships/${type}" Target="${type}.xml"/>`,
  );
  const parts = {
    'workbook.xml': '<workbook><sheets><sheet name="Tasks" r:id="worksheet"/></sheets></workbook>',
    '_rels/workbook.xml.rels': `<Relationships>${related.join('')}</Relationships>`,
    'worksheet.xml': `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
    'sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'styles.xml': '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  const files = Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

export const TABLE_FILES = {
  todoist: csvOf(todoist),
  ticktick: csvOf(ticktick),
  outlook: csvOf(outlook),
  asana: csvOf(asana),
  notion: csvOf(notion),
  xlsx,
};
