import type { Type } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import { CommentsService } from '../../../comments/comments.service.js';
import { withChangeSource } from '../../../common/events/change-source.js';
import { now } from '../../../common/time/instant.js';
import { ListsService } from '../../../lists/lists.service.js';
import { addDays, dayIn } from '../../../shared/calendar.js';
import { QuickAddService } from '../../../todos/quick-add/quick-add.service.js';
import { TodosService } from '../../../todos/todos.service.js';
import { UsersService } from '../../../users/users.service.js';

const LISTS = { Home: '#1f9d6b', Work: '#3b6fe0', Lisbon: '#e08a1e', Reading: '#9257d6' };

interface Sample {
  text: string;
  notes?: string;
  subtasks?: string[];
  comment?: string;
  overdue?: boolean;
  completed?: boolean;
}

const SAMPLES: Sample[] = [
  {
    text: 'Try adding a todo with a date in it',
    notes: 'For example: Pay rent every month on the 1st #Home @bills !high',
  },
  { text: 'Press ? to see the keyboard shortcuts' },
  { text: 'Return the library books @errands', overdue: true },
  {
    text: 'Finish the launch announcement today #Work @writing !high',
    notes: 'Lead with what changes for people, and keep it under 300 words.',
    subtasks: ['Draft the outline', 'Take screenshots', 'Proofread'],
    comment: 'The outline is done. Screenshots need the dark theme too.',
  },
  { text: 'Review open pull requests every day #Work' },
  { text: 'Plan the next quarter in 3 days at 10am #Work !medium' },
  { text: 'Send the invoice #Work @bills', completed: true },
  { text: 'Water the plants every 3 days #Home' },
  { text: 'Buy coffee and oat milk today #Home @errands !low' },
  { text: 'Pay rent every month on the 1st #Home @bills !high' },
  { text: 'Fix the dripping tap #Home' },
  { text: 'Book the night train today #Lisbon !medium' },
  { text: 'Renew the passport tomorrow #Lisbon @errands' },
  { text: 'Pack in 12 days #Lisbon', subtasks: ['Chargers', 'Walking shoes', 'Sunglasses'] },
  { text: 'Middlemarch #Reading' },
  { text: 'The Left Hand of Darkness #Reading' },
];

/** Gives the local user some lists to look around in. */
export function fillWithSamples(app: Pick<ModuleRef, 'get'>): Promise<void> {
  return withChangeSource('system', () => createSamples(app));
}

async function createSamples(app: Pick<ModuleRef, 'get'>): Promise<void> {
  const get = <Service>(type: Type<Service>): Service => app.get(type, { strict: false });
  const [user, todos] = [await get(UsersService).localUser(), get(TodosService)];
  const yesterday = addDays(dayIn(now(), user.timeZone), -1);
  for (const [name, color] of Object.entries(LISTS)) await get(ListsService).create(user, { name, color });
  for (const { text, subtasks = [], comment, overdue, ...fields } of SAMPLES) {
    const { id } = await get(QuickAddService).add(user, { text, due: overdue ? yesterday : null });
    await todos.update(user, id, fields);
    for (const [index, title] of subtasks.entries())
      await todos.create(user, { title, parentId: id, completed: index === 0 });
    if (comment) await get(CommentsService).create(user, id, { body: comment });
  }
}
