// The tasks of test/parsers.spec.ts. A thread cannot load TypeScript, so this imports the build.
import 'reflect-metadata';
import { serveTasks } from '../../dist/common/workers/job.js';
import { parseQuery } from '../../dist/protocols/json-server/query/query.js';
import { loadRelations } from '../../dist/protocols/json-server/query/relations.js';
import { selectRecords } from '../../dist/protocols/json-server/query/selection.js';
import { decodeFeedCursor } from '../../dist/sync/feed/feed-cursor.js';
import { decodeTodoCursor } from '../../dist/todos/querying/todo-sort.js';
import { parseQuickText } from '../../dist/todos/quick-add/quick-text.js';
import { normaliseRule, validateRule } from '../../dist/todos/recurrence/rule.js';
import { upcomingDates } from '../../dist/todos/recurrence/upcoming.js';
import { parseImport } from '../../dist/transfer/import/parse-import.js';

const ZONE = 'Europe/Berlin';
const RECORDS = [
  { id: 1, title: 'a'.repeat(1000), user: { name: 'Ann' }, tags: ['x', 'y'] },
  { id: 2 },
  null,
];
const source = { keys: [0, 1, 2], read: async (keys) => keys.map((key) => RECORDS[key]) };

export const parsers = {
  import: (file) => parseImport(Buffer.from(file), { id: 1, timeZone: ZONE }, {}),
  quickAdd: (text) =>
    parseQuickText(text, { zone: ZONE, at: '2027-03-01T09:00:00.000Z', findList: () => ({ id: 1 }) }),
  rule(text) {
    const recurrence = normaliseRule(text);
    return validateRule(recurrence) ?? upcomingDates({ recurrence, due: '2027-01-31', timeZone: ZONE });
  },
  feedCursor: (json) => decodeFeedCursor(Buffer.from(json).toString('base64url')),
  todoCursor: (json) => decodeTodoCursor(Buffer.from(json).toString('base64url'), 'due'),
  async query(search) {
    const query = parseQuery(search);
    await selectRecords(source, query);
    RECORDS.map(await loadRelations('todos', query, async (name) => (name === 'users' ? source : undefined)));
  },
};

serveTasks(
  Object.entries(parsers).map(([name, parse]) => ({
    name,
    load: async () => async (input) => void (await parse(input)),
  })),
);
