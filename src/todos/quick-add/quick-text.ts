import type { Instant } from '../../common/time/instant.js';
import type { Priority } from '../querying/priority.js';
import type { Todo } from '../todo.entity.js';
import { findSchedule } from './phrases/schedule-phrase.js';

const PRIORITIES: Record<string, Priority | undefined> = {
  '!high': 'high',
  '!medium': 'medium',
  '!low': 'low',
  '!none': 'none',
  '!1': 'high',
  '!2': 'medium',
  '!3': 'low',
};
const LONGEST_LIST_NAME = 6;
/** Stands in for a word in which no date may be found, such as a URL. */
const MASK = '\0';

export interface QuickContext {
  zone: string;
  at: Instant;
  findList: (name: string) => { id: number } | undefined;
}

/** Reads `Pay rent every month on the 1st #Home @bills !high`. What it does not understand stays in the title. */
export function readQuickText(text: string, { zone, at, findList }: QuickContext): Partial<Todo> {
  const { fields, words } = takeMarks(text.trim().split(/\s+/), findList);
  const masked = words.filter(holdsNoDate);
  const searched = words.map((word) => (holdsNoDate(word) ? MASK : word)).join(' ');
  const { rest, ...schedule } = findSchedule(searched, zone, at);
  const unmasked = rest.replaceAll(MASK, () => masked.shift() ?? '');
  const title = unmasked.replace(/ +/g, ' ').trim();
  if (!title) return { title: text.trim() };
  return { ...fields, ...schedule, title: schedule.due ? withoutStrayPunctuation(title) : title };
}

/** Takes out the words that name a list, a label or a priority. */
function takeMarks(
  all: string[],
  findList: QuickContext['findList'],
): { fields: Partial<Todo>; words: string[] } {
  const fields: Partial<Todo> = {};
  const words: string[] = [];
  for (let index = 0; index < all.length; index++) {
    const word = all[index] ?? '';
    const namesList = /^#./.test(word) && !fields.listId;
    const list = namesList ? listAt(all.slice(index, index + LONGEST_LIST_NAME), findList) : undefined;
    const priority = word.startsWith('!') && PRIORITIES[word.toLowerCase()];
    if (list) {
      fields.listId = list.id;
      index += list.words - 1;
    } else if (priority) {
      fields.priority = priority;
    } else if (/^@[\p{L}\p{N}]/u.test(word)) {
      fields.labels = [...(fields.labels ?? []), word.slice(1).replace(/[,.;]$/, '')];
    } else {
      words.push(word);
    }
  }
  return { fields, words };
}

/** A URL, an address, a #reference or a file's name. */
function holdsNoDate(word: string): boolean {
  return /:\/\/|.@|^#|\w\.[a-z]{2,}/i.test(word);
}

function withoutStrayPunctuation(title: string): string {
  return title.replace(/ ,|,$| \.$/g, '') || title;
}

/** The list with the longest name that these words begin with. */
function listAt(
  words: string[],
  findList: QuickContext['findList'],
): { id: number; words: number } | undefined {
  if (words.length === 0) return undefined;
  const list = findList(words.join(' ').slice(1));
  return list ? { id: list.id, words: words.length } : listAt(words.slice(0, -1), findList);
}
