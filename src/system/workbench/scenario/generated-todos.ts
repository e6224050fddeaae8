import { addDays } from '../../../shared/calendar.js';
import { PRIORITIES } from '../../../shared/priority.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { seededRandom } from '../seeded-random.js';

const TASKS: [verbs: string[], objects: string[], label: string][] = [
  [
    ['Buy', 'Order', 'Return'],
    ['the batteries', 'a desk lamp', 'running shoes', 'printer paper', 'the kettle'],
    'errands',
  ],
  [
    ['Call', 'Write to', 'Chase up'],
    ['the dentist', 'the landlord', 'the bank', 'the plumber', 'the school'],
    'calls',
  ],
  [
    ['Draft', 'Review', 'Send', 'Update'],
    ['the budget', 'the release notes', 'the offer', 'the slides', 'the agenda'],
    'work',
  ],
  [['Clean', 'Repair', 'Paint'], ['the bike', 'the garden gate', 'the shelves', 'the window frames'], 'home'],
  [
    ['Pay', 'Check', 'File'],
    ['the water bill', 'the insurance', 'the March invoice', 'the parking fine'],
    'bills',
  ],
];
const NOTES = [
  'Ask for a receipt.',
  'Started last week, and about half is left.',
  'See the mail from Tuesday.',
];

/** Plausible todos, some of them done, overdue or undated. The same list name always gives the same ones. */
export function generateTodos(listName: string, count: number, today: string): CreateTodoDto[] {
  return Array.from({ length: count }, (_, index) => {
    let draws = 0;
    const random = (): number => seededRandom(listName, index, draws++);
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)] as Item;
    const [verbs, objects, label] = pick(TASKS);
    return {
      title: `${pick(verbs)} ${pick(objects)}`,
      completed: random() < 0.25,
      due: random() < 0.6 ? addDays(today, Math.floor(random() * 40) - 7) : null,
      priority: random() < 0.4 ? pick(PRIORITIES) : 'none',
      labels: random() < 0.5 ? [label] : [],
      notes: random() < 0.2 ? pick(NOTES) : '',
    };
  });
}
