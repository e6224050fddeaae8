import type { MockProxy } from 'vitest-mock-extended';
import type { EntriesRepository, Entry } from '../../src/protocols/caldav/store/entries.repository.js';
import { identityFor } from '../../src/protocols/caldav/store/identity.js';
import type { ObjectRow } from '../../src/protocols/caldav/store/object.entity.js';
import type { ObjectsRepository } from '../../src/protocols/caldav/store/objects.repository.js';
import { parseCalendar } from '../../src/protocols/caldav/vtodo/components.js';
import { parseObject } from '../../src/protocols/caldav/vtodo/parsed-object.js';
import { aList, aTodo } from './samples.js';

/** A calendar of these lines. */
export const ics = (...lines: string[]) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Test//EN', ...lines, 'END:VCALENDAR', ''].join('\r\n');

export const todoLines = (uid: string, ...lines: string[]) => [
  'BEGIN:VTODO',
  `UID:${uid}`,
  ...lines,
  'END:VTODO',
];

/** A calendar of one todo. */
export const vtodo = (uid: string, ...lines: string[]) => ics(...todoLines(uid, ...lines));

export const linesOf = (text: string) =>
  text
    .replace(/\r?\n[ \t]/g, '')
    .split(/\r?\n/)
    .filter(Boolean);

/** What follows the colon in the first VTODO's first line with this name. */
export const valueOf = (text: string, name: string) =>
  linesOf(text.slice(text.indexOf('BEGIN:VTODO'), text.indexOf('\nEND:VTODO') + 1))
    .find((line) => line.split(/[;:]/)[0] === name)
    ?.replace(/^[^:]*:/, '');

/** The lines that went and came, but for the stamps. */
export function changedLines(before: string, after: string) {
  const only = (one: string, other: string) =>
    linesOf(one).filter(
      (line) => !linesOf(other).includes(line) && !/^(DTSTAMP|LAST-MODIFIED|SEQUENCE|CREATED)/.test(line),
    );
  return [...only(before, after).map((line) => `-${line}`), ...only(after, before).map((line) => `+${line}`)];
}

export const parseIcs = async (text: string, zone = 'UTC') => parseObject(await parseCalendar(text), zone);

/** Todo 1 of list 3, as `aTodo` has it, under the UID `u` and its id. */
export function anEntry(values: Partial<Entry> = {}): Entry {
  const { id, listId, parentId, assigneeId, version, createdBy, updatedBy, createdAt, deletedAt } =
    aTodo(values);
  const identity = identityFor(`u${id}`);
  return {
    id,
    listId,
    parentId,
    assigneeId,
    version,
    createdBy,
    updatedBy,
    createdAt,
    deletedAt,
    ...identity,
    awaitedParentUid: null,
    bytes: 0,
    ...values,
  };
}

export const aCalendar = (id = 3) => ({
  list: aList({ id }),
  href: `/dav/calendars/7/list-${id}/`,
  storedProperties: {},
});

/** Has the repository's mock answer from these entries. */
export function stubEntries(repository: MockProxy<EntriesRepository>, entries: Entry[]) {
  const found = (test: (entry: Entry) => boolean) => Promise.resolve(entries.filter(test));
  repository.findByIds.mockImplementation((ids) => found(({ id }) => ids.includes(id)));
  repository.findByUidForUpdate.mockImplementation((_, uid) => found((entry) => entry.uid === uid));
  repository.findInList.mockImplementation((listId, key, values) =>
    found((entry) => entry.listId === listId && !entry.deletedAt && values.includes(entry[key])),
  );
}

/** Has the repository's mock keep what is set, by todo id. */
export function stubObjects(
  repository: MockProxy<ObjectsRepository>,
  rows: Record<number, Partial<ObjectRow>> = {},
) {
  repository.set.mockImplementation((id, values) =>
    Promise.resolve(void (rows[id] = { ...rows[id], ...values })),
  );
  repository.setAll.mockImplementation(async (all) => {
    for (const { todoId, ...values } of all) await repository.set(todoId!, values);
  });
  repository.findSeriesDays.mockImplementation((id) =>
    Promise.resolve({ excludedDays: [], completedDays: [], ...rows[id] }),
  );
  repository.findEquivalentEtags.mockImplementation((ids) =>
    Promise.resolve(new Map(ids.map((id) => [id, rows[id]?.equivalentEtags ?? []]))),
  );
  repository.addTombstones.mockResolvedValue();
  return rows;
}
