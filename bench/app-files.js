// Makes a file of so many todos in each JSON format that Tickbox only reads, with the keys that its app writes.
import { strToU8, zipSync } from 'fflate';
import { sampleTodos } from './data.js';

const NO_DATE = '0001-01-01T00:00:00Z';
const hexId = (id) => id.toString(16).padStart(24, '0');
const dueTime = ({ due }) => due && `${due}T09:00:00.000Z`;
const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, value]) => [name, strToU8(JSON.stringify(value))]),
      ),
    ),
  );
const inLists = (todos, listOf) =>
  [1, 2, 3, 4, 5].map((id) =>
    listOf(
      id,
      todos.filter(({ listId }) => listId === id),
    ),
  );

function google(todos) {
  const taskOf = (todo) => ({
    kind: 'tasks#task',
    id: hexId(todo.id),
    title: todo.title,
    notes: todo.notes,
    created: todo.createdAt,
    updated: todo.updatedAt,
    task_type: 'PERSONAL_TASK',
    status: todo.completed ? 'completed' : 'needsAction',
    scheduled_time: todo.due ? [{ current: true, start: dueTime(todo) }] : undefined,
  });
  const items = inLists(todos, (id, own) => ({
    kind: 'tasks#tasks',
    title: `List ${id}`,
    items: own.map(taskOf),
  }));
  return zipOf({ 'Takeout/Tasks/Tasks.json': { kind: 'tasks#taskLists', items } });
}

/** Every fifth todo is an item on the checklist of the card before it. */
function trello(todos) {
  const isItem = ({ id }) => id % 5 === 0;
  const cardOf = (todo) => ({
    id: hexId(todo.id),
    name: todo.title,
    desc: todo.notes,
    closed: false,
    idBoard: hexId(0),
    idList: hexId(todo.listId),
    pos: (todo.id * 7919) % 100_003,
    due: dueTime(todo),
    dueComplete: todo.completed,
    labels: todo.labels.map((name) => ({ id: hexId(1), name, color: 'green' })),
    idMembers: [],
    dateLastActivity: todo.updatedAt,
  });
  const checklistOf = ({ id, title }) => ({
    name: 'Checklist',
    idCard: hexId(id - 1),
    checkItems: [{ id: hexId(id), name: title, state: 'incomplete', pos: 1 }],
  });
  return JSON.stringify({
    name: 'Board',
    cards: todos.filter((todo) => !isItem(todo)).map(cardOf),
    lists: inLists([], (id) => ({ id: hexId(id), name: `Column ${id}`, pos: id })),
    checklists: todos.filter(isItem).map(checklistOf),
  });
}

function mstodo(todos) {
  const taskOf = (todo) => ({
    id: hexId(todo.id),
    importance: todo.priority === 'high' ? 'high' : 'normal',
    isReminderOn: false,
    status: todo.completed ? 'completed' : 'notStarted',
    title: todo.title,
    createdDateTime: todo.createdAt,
    lastModifiedDateTime: todo.updatedAt,
    hasAttachments: false,
    categories: todo.labels,
    body: { content: `<p>${todo.notes}</p>`, contentType: 'html' },
    dueDateTime: todo.due ? { dateTime: `${todo.due}T23:00:00.0000000`, timeZone: 'UTC' } : undefined,
  });
  return JSON.stringify(inLists(todos, (id, own) => ({ displayName: `List ${id}`, tasks: own.map(taskOf) })));
}

function vikunja(todos) {
  const taskOf = (todo) => ({
    id: todo.id,
    title: todo.title,
    description: todo.notes && `<p>${todo.notes}</p>`,
    done: todo.completed,
    done_at: todo.completed ? todo.updatedAt : NO_DATE,
    due_date: dueTime(todo) ?? NO_DATE,
    start_date: NO_DATE,
    end_date: NO_DATE,
    repeat_after: todo.due && todo.id % 10 === 0 ? 604_800 : 0,
    repeat_mode: 0,
    priority: todo.id % 6,
    labels: todo.labels.map((title) => ({ id: 1, title })),
    related_tasks: {},
    created: todo.createdAt,
    updated: todo.updatedAt,
    comments: null,
  });
  const projects = inLists(todos, (id, own) => ({ id, title: `List ${id}`, tasks: own.map(taskOf) }));
  return zipOf({ 'data.json': projects, VERSION: 1 });
}

const taskwarrior = (todos) =>
  JSON.stringify(
    todos.map((todo) => ({
      uuid: hexId(todo.id),
      description: todo.title,
      status: todo.completed ? 'completed' : 'pending',
      entry: todo.createdAt.replace(/[-:]|\.000/g, ''),
      due: dueTime(todo)?.replace(/[-:]|\.000/g, ''),
      project: `List ${todo.listId}`,
      tags: todo.labels,
    })),
  );

const jsonServer = (todos) =>
  JSON.stringify({
    tasks: todos.map(({ id, title, notes, completed, due, labels }) => ({
      id,
      text: title,
      description: notes,
      done: completed,
      dueDate: due,
      tags: labels,
      userId: 1,
    })),
  });

export const APP_FILES = Object.fromEntries(
  Object.entries({ taskwarrior, google, trello, mstodo, vikunja, 'json-server': jsonServer }).map(
    ([format, fileOf]) => [format, (count) => fileOf(sampleTodos(count))],
  ),
);
