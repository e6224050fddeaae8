// Reads of much data.
import { sampleTodos } from '../data.js';
import { times } from './user.js';

const WORDS = times(100, (index) => `aa${String(index).padStart(2, '0')}`).join(' ');

const longNotes = (user) =>
  user.store(times(1000, (index) => ({ title: `A ${index}`, notes: `${'a'.repeat(49_400)} ${WORDS}` })));
const manyTodos = (user) => user.store(sampleTodos(50_000));

async function manyComments(user) {
  const listId = await user.store([
    { title: 'Talked about', comments: times(200_000, (index) => ({ body: `C ${index}` })) },
  ]);
  const [todo] = await user.must('GET', `/todos?listId=${listId}`);
  return todo.id;
}

/** A request over that data, whose path may be a function of the data's id. */
const get =
  (data, path) =>
  async ({ user, once }) => {
    const id = await once(data);
    return user.ready('GET', typeof path === 'string' ? path : path(id));
  };
const graphql =
  (data, query) =>
  async ({ user, once }) =>
    user.ready('POST', '/graphql', { query: query(await once(data)) });

const aliases = times(50, (index) => `n${index}: notes`).join(' ');

export const READS = {
  'search for 100 words in long notes': get(longNotes, `/todos?limit=150&q=${encodeURIComponent(WORDS)}`),
  'a page of 1,000 long notes': get(longNotes, (id) => `/todos?listId=${id}&limit=1000`),
  'every long note, unpaged': get(longNotes, (id) => `/todos?listId=${id}`),
  'changes with long notes': get(longNotes, '/changes?limit=1000'),
  'GraphQL, 50 aliases of long notes': graphql(
    longNotes,
    (id) => `{ todos(listId: ${id}, limit: 150) { items { ${aliases} } } }`,
  ),
  'compat, every long note': get(longNotes, '/compat/todos'),
  'compat, a pattern over long notes': get(
    longNotes,
    `/compat/todos?notes_like=${encodeURIComponent('(a+)+b')}`,
  ),
  '200,000 comments': get(manyComments, (id) => `/todos/${id}/comments`),
  'search in 200,000 comments': get(manyComments, '/todos?q=nowhere&qIn=title,labels,comments'),
  'GraphQL, 200,000 comments': graphql(manyComments, (id) => `{ todo(id: ${id}) { comments { body } } }`),
  '50,000 todos, unpaged': get(manyTodos, (id) => `/todos?listId=${id}`),
  'labels of 50,000 todos': get(manyTodos, '/labels'),
  'compat, 50,000 todos sorted': get(manyTodos, '/compat/todos?_sort=title&_limit=20'),
  ...Object.fromEntries(
    ['json', 'csv', 'ics', 'todotxt'].map((format) => [
      `export as ${format}`,
      async ({ user, once }) => {
        for (const data of [longNotes, manyComments, manyTodos]) await once(data);
        return user.ready('GET', `/export?format=${format}`);
      },
    ]),
  ),
};
