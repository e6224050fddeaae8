import { pushTo } from '../../common/text/grouping.js';
import { isRecord, type JsonObject } from '../../common/text/json.js';
import { AppItem } from './app-item.js';
import { InvalidFile } from './file-errors.js';
import type { TextFormat } from './format.js';
import { parseJson } from './parsing/json-text.js';
import { sortedBy, toObject, toObjects, toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';

const EXPORTED_ACTIONS = 1000;

/** A board's parts, by the id of the card that they belong to or by their own. */
interface Board {
  name: string;
  columns: Map<unknown, JsonObject>;
  labels: Map<unknown, JsonObject>;
  members: Map<unknown, JsonObject>;
  fields: Map<unknown, JsonObject>;
  /** Of all the custom fields that are lists. */
  options: Map<unknown, JsonObject>;
  checklists: Map<unknown, JsonObject[]>;
  comments: Map<unknown, JsonObject[]>;
}

export const trello: TextFormat = {
  name: 'trello',
  // In a long file the actions come first, and hide the cards.
  recognises: ({ json }) =>
    json?.isArray === false &&
    (json.has(
      'cards.idList',
      'lists.idBoard',
      'actions.idMemberCreator',
      'actions.data.card',
      'labelNames',
    ) ||
      ['cards', 'lists', 'checklists'].every((key) => json.has(key))),
  read(text, context) {
    const { value, getLine } = parseJson(text, { depth: 2 });
    const file = toObject(value);
    if (!file.cards) throw new InvalidFile(1, 'a Trello board must be an object with cards');
    const board = indexBoard(file);
    const byColumn = new Map<unknown, JsonObject[]>([...board.columns.keys()].map((id) => [id, []]));
    for (const card of toObjects(file.cards, 'cards')) pushTo(byColumn, card.idList, card);
    for (const cards of byColumn.values()) {
      for (const card of sortedBy(cards, 'pos')) {
        const item = readCard(card, getLine(card), board, context);
        readParts(item, card.id, board);
      }
    }
    if (toObjects(file.actions, 'actions').length >= EXPORTED_ACTIONS)
      context.warn(1, 'Trello exports only its latest 1,000 actions, so older comments may be missing.');
  },
};

function indexBoard(file: JsonObject): Board {
  const sorted = (key: string): JsonObject[] => sortedBy(toObjects(file[key], key), 'pos');
  const byId = (key: string): Map<unknown, JsonObject> => new Map(sorted(key).map((part) => [part.id, part]));
  const [checklists, comments] = [new Map<unknown, JsonObject[]>(), new Map<unknown, JsonObject[]>()];
  for (const checklist of sorted('checklists')) pushTo(checklists, checklist.idCard, checklist);
  // The latest comes first.
  for (const action of toObjects(file.actions, 'actions').toReversed())
    if (action.type === 'commentCard') pushTo(comments, toObject(toObject(action.data).card).id, action);
  const options = new Map<unknown, JsonObject>();
  for (const field of sorted('customFields')) {
    for (const option of toObjects(field.options, 'options')) options.set(option.id, option);
  }
  return {
    options,
    name: toText(file.name),
    columns: byId('lists'),
    labels: byId('labels'),
    members: byId('members'),
    fields: byId('customFields'),
    checklists,
    comments,
  };
}

function readCard(card: JsonObject, line: number, board: Board, context: ReadContext): AppItem {
  const item = new AppItem(context, {
    line,
    list: board.name,
    id: card.id,
    title: card.name,
    notes: toText(card.desc),
  });
  const { todo } = item;
  const column = toObject(board.columns.get(card.idList));
  const named = (ids: unknown, parts: Map<unknown, JsonObject>): JsonObject[] =>
    Array.isArray(ids) ? ids.map((id) => parts.get(id)).filter(isRecord) : [];
  todo.due = item.date(card.due);
  todo.start = item.date(card.start);
  todo.completed = card.dueComplete === true;
  todo.completedAt = item.instant(card.dateCompleted);
  todo.updatedAt = item.instant(card.dateLastActivity);
  if (!todo.completed && (card.closed === true || column.closed === true)) item.drop('archived');
  const labels = card.labels ? toObjects(card.labels, 'labels', line) : named(card.idLabels, board.labels);
  item.label(labels.map(({ name, color }) => toText(name).trim() || toText(color)));

  item.note('Column', toText(column.name));
  for (const { fullName } of named(card.idMembers, board.members)) item.note('Member', toText(fullName));
  for (const { url } of toObjects(card.attachments, 'attachments', line))
    item.note('Attachment', toText(url));
  for (const { idCustomField, idValue, value } of toObjects(
    card.customFieldItems,
    'customFieldItems',
    line,
  )) {
    const field = toObject(board.fields.get(idCustomField));
    const option = board.options.get(idValue);
    item.note(toText(field.name) || 'Field', toText(Object.values(toObject(value ?? option?.value))[0]));
  }
  return item;
}

/** Each part is taken once, even if two cards claim one id. */
function readParts(card: AppItem, id: unknown, board: Board): void {
  const [comments = [], checklists = []] = [board.comments.get(id), board.checklists.get(id)];
  board.comments.delete(id);
  board.checklists.delete(id);
  for (const { data, date } of comments) {
    card.comment(toText(toObject(data).text), date);
  }
  for (const checklist of checklists) {
    for (const entry of sortedBy(toObjects(checklist.checkItems, 'checkItems', card.record.line), 'pos')) {
      const item = card.subtask(entry.id, entry.name);
      item.todo.completed = entry.state === 'complete';
      item.todo.due = item.date(entry.due);
      if (checklists.length > 1) item.note('Checklist', toText(checklist.name));
    }
  }
}
