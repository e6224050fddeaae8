// The least that Fastify and sqlite3 can do: prepared statements on one table, with the same fields and the
// same durability as Tickbox, and no authentication, validation, mapping, change log or logging.
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import Fastify from 'fastify';
import sqlite3 from 'sqlite3';

const [port, file, seed] = process.argv.slice(2);
const { todos } = JSON.parse(readFileSync(seed, 'utf8'));
const columns = Object.keys(todos[0]).filter((name) => name !== 'id');
const database = new sqlite3.Database(file);
const exec = promisify(database.exec.bind(database));
const prepare = (sql) => {
  const statement = database.prepare(sql);
  return promisify(statement.all.bind(statement));
};
const toRow = (todo) =>
  columns.map((name) => (['labels', 'extra'].includes(name) ? JSON.stringify(todo[name]) : todo[name]));
const toTodo = (row) =>
  Object.assign(row, {
    completed: Boolean(row.completed),
    labels: JSON.parse(row.labels),
    extra: JSON.parse(row.extra),
  });

await exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
  CREATE TABLE todos (id INTEGER PRIMARY KEY, ${columns.map((name) => `"${name}"`)});
  CREATE INDEX by_order ON todos ("order")`);
const insert = prepare(`INSERT INTO todos VALUES (NULL, ${columns.map(() => '?')}) RETURNING *`);
const update = prepare(
  'UPDATE todos SET title = ?, version = version + 1, updatedAt = ? WHERE id = ? RETURNING *',
);
const one = prepare('SELECT * FROM todos WHERE id = ?');
const page = prepare('SELECT * FROM todos ORDER BY "order", id LIMIT ?');
await exec('BEGIN');
for (const todo of todos) await insert(toRow(todo));
await exec('COMMIT');
todos.length = 1;

await Fastify()
  .get('/todos', async ({ query }) => (await page(Number(query.limit))).map(toTodo))
  .get('/todos/:id', async ({ params }) => toTodo((await one(params.id))[0]))
  .post('/todos', async ({ body }) => toTodo((await insert(toRow({ ...todos[0], ...body })))[0]))
  .patch('/todos/:id', async ({ body, params }) =>
    toTodo((await update(body.title, new Date().toISOString(), params.id))[0]),
  )
  .listen({ port: Number(port), host: '127.0.0.1' });
