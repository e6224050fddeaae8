import { dayIn } from '../../../shared/calendar.js';
import { MARKUP, WEEKDAYS } from '../../formats/todotxt-line.js';
import type { ExportedTodo, Writer } from './writer.js';

const LETTERS = { high: 'A', medium: 'B', low: 'C', none: '' };

export const todoTxtWriter: Writer = {
  createState: () => undefined,
  todo: (item, _state, { zone }) => `${listWords(item, zone).filter(Boolean).join(' ')}\n`,
};

function listWords({ todo, list }: ExportedTodo, zone: string): (string | false | null | undefined)[] {
  const split = (text: string): string[] => text.split(/[\s\p{Cc}]+/u).filter(Boolean);

  const letter = LETTERS[todo.priority];
  const [, frequency, count = '1'] = /^FREQ=(\w+)(?:;INTERVAL=(\d+))?$/.exec(todo.recurrence ?? '') ?? [];
  const unit = todo.recurrence === WEEKDAYS ? 'b' : frequency?.charAt(0).toLowerCase();
  return [
    todo.completedAt ? `x ${dayIn(todo.completedAt, zone)}` : letter && `(${letter})`,
    // Always there, so that a title which begins with "x " or "(A) " is not read as done or urgent.
    dayIn(todo.createdAt, zone),
    ...split(todo.title).map((word) => (MARKUP.test(word) ? `\\${word}` : word)),
    !list.inbox && `+${split(list.name).join('_')}`,
    ...todo.labels.map((label) => `@${split(label).join('_')}`),
    todo.due && `due:${dayIn(todo.due, zone)}`,
    todo.start && `t:${dayIn(todo.start, zone)}`,
    unit && `rec:${todo.repeatFrom === 'due' ? '+' : ''}${count}${unit}`,
    todo.completed && letter && `pri:${letter}`,
  ];
}
