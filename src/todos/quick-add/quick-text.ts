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
  const todo: Partial<Todo> = {};
  const [words, kept, masked] = [text.trim().split(/\s+/), [] as string[], [] as string[]];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const list =
      /^#./.test(word) && !todo.listId
        ? listAt(words.slice(index, index + LONGEST_LIST_NAME), findList)
        : undefined;
    const priority = word.startsWith('!') && PRIORITIES[word.toLowerCase()];
    if (list) {
      todo.listId = list.id;
      index += list.words - 1;
    } else if (priority) todo.priority = priority;
    else if (/^@[\p{L}\p{N}]/u.test(word))
      todo.labels = [...(todo.labels ?? []), word.slice(1).replace(/[,.;]$/, '')];
    else kept.push(/:\/\/|.@|^#|\w\.[a-z]{2,}/i.test(word) && masked.push(word) ? MASK : word);
  }

  const { rest, ...schedule } = findSchedule(kept.join(' '), zone, at);
  const title = rest
    .replaceAll(MASK, () => masked.shift() ?? '')
    .replace(/ +/g, ' ')
    .trim();
  if (!title) return { title: text.trim() };
  return { ...todo, ...schedule, title: schedule.due ? title.replace(/ ,|,$| \.$/g, '') || title : title };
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
