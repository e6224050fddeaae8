// What a client is served differs from what is stored: it has the reader's reminders, and only one VTODO.
import { MIB } from '../../../common/http/body.js';
import type { Instant } from '../../../common/time/instant.js';
import { withPauses } from '../../../common/time/pauses.js';
import { addReminderAlarms, listReminderTimes, removeReminderAlarms } from './alarms.js';
import { parseCalendar, unfold } from './components.js';
import { hideOverrides } from './overrides.js';
import { findMaster, type ParsedObject, parseObject } from './parsed-object.js';
import type { TodoSnapshot } from './snapshot.js';

/** In characters. Without a limit, a text could grow at every write. */
const MAX_HIDDEN_LENGTH = MIB;

export interface ServedText {
  text: string;
  /** The same with its overrides. */
  wholeText: string;
}

export async function toServedText(
  stored: string,
  todo: TodoSnapshot,
  reminderTimes: Instant[],
): Promise<ServedText> {
  if (reminderTimes.length === 0 && !/recurrence-id/i.test(unfold(stored)))
    return { text: stored, wholeText: stored };
  const calendar = await parseCalendar(stored);
  await addReminderAlarms(findMaster(calendar), todo, reminderTimes);
  const wholeText = calendar.toString();
  await hideOverrides(calendar, todo.timeZone);
  return { text: calendar.toString(), wholeText };
}

/** The reverse, for a text that a client sends. `before` is the `wholeText` of the todo that it replaces, if any. */
export async function fromServedText(
  sent: ParsedObject,
  before: ParsedObject | undefined,
  zone: string,
): Promise<ParsedObject> {
  const calendar = sent.calendar.clone();
  const times = before ? listReminderTimes(findMaster(before.calendar), before, sent) : [];
  for await (const vtodo of withPauses(calendar.components('VTODO')))
    await removeReminderAlarms(vtodo, times);

  const sentIds = new Set(sent.overrides.map(({ recurrenceId }) => recurrenceId));
  const first = before?.fields.start ?? before?.fields.due ?? '';
  // An open override of a date that the series has passed would become an open todo again.
  const hidden = (before?.overrides ?? [])
    .filter(
      ({ recurrenceId, completed }) => !sentIds.has(recurrenceId) && (completed || recurrenceId >= first),
    )
    .map(({ component }) => component);
  if (sent.rule && hidden.map(String).join('').length <= MAX_HIDDEN_LENGTH)
    calendar.items = [...calendar.items, ...hidden];
  return calendar.toString() === sent.calendar.toString() ? sent : parseObject(calendar, zone);
}
