import { X } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { type Schemas, type Todo, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { Select, TaskOutcome } from '../components/controls';
import { formatDayOrInstant, fromDayAndTime } from '../dates';
import { formatCount } from '../format/text';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { openSettings, useNavigation } from '../state/navigation';

const LEAD_MINUTES = [0, 10, 30, 60, 1440, 10_080];
const UNITS = [
  ['week', 10_080],
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
] as const;

function formatLeadTime(minutes: number): string {
  const [unit, length] = UNITS.find(([, each]) => minutes % each === 0) ?? UNITS[3];
  return minutes === 0 ? 'When due' : `${formatCount(minutes / length, unit)} before`;
}

/** They are the user's own, so a viewer has them too. */
export function Reminders({ todo: { id, due } }: { todo: Todo }): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [picking, setPicking] = useState(false);
  const [reminders = [], reload] = useFetched(
    useCallback((signal) => api.GET('/todos/{id}/reminders', { ...byId(id), signal }), [id]),
    { cacheKey: `reminders ${id}` },
  );
  const add = async (body: Schemas['CreateReminderDto']): Promise<void> => {
    await unwrap(api.POST('/todos/{id}/reminders', { ...byId(id), body }));
    setPicking(false);
    reload();
  };
  const addAt = task.submit((field) => {
    const [day = '', time = ''] = field('at').split('T');
    return add({ at: fromDayAndTime(day, time, timeZone) });
  });
  const choose = (choice: string): void => {
    setPicking(choice === 'at');
    if (choice && choice !== 'at') task.run(() => add({ minutesBefore: Number(choice) }));
  };
  const leads = due
    ? LEAD_MINUTES.filter((lead) => !reminders.some(({ minutesBefore }) => minutesBefore === lead))
    : [];

  return (
    <>
      {reminders.map((reminder) => {
        const name = reminder.at
          ? formatDayOrInstant(reminder.at, timeZone)
          : formatLeadTime(reminder.minutesBefore ?? 0);
        const remove = (): Promise<void> =>
          unwrap(api.DELETE('/reminders/{id}', byId(reminder.id))).then(reload);
        return (
          <button
            key={reminder.id}
            className="chip"
            aria-label={`Remove reminder ${name}`}
            onClick={() => task.run(remove)}
          >
            {name}
            <X />
          </button>
        );
      })}
      <Select
        aria-label="Add a reminder"
        data-empty
        value={picking ? 'at' : ''}
        options={[
          ['', 'Add a reminder'],
          ...leads.map((lead) => [lead, formatLeadTime(lead)] as const),
          ['at', 'At a time…'],
        ]}
        onChange={({ target }) => choose(target.value)}
      />
      {picking && (
        <form className="chips" onSubmit={addAt}>
          <input
            type="datetime-local"
            name="at"
            aria-label="Remind me at"
            required
            autoFocus
            min="1000-01-01T00:00"
            max="9998-12-31T00:00"
          />
          <button className="button">Set</button>
        </form>
      )}
      <TaskOutcome task={task} />
      {reminders.length > 0 && <ChannelAdvice />}
    </>
  );
}

function ChannelAdvice(): ReactNode {
  const [channels] = useFetched(
    useCallback((signal) => api.GET('/channels', { signal }), []),
    {
      reloadOn: useNavigation(({ dialog }) => dialog),
    },
  );
  if (!channels || channels.some(({ active, confirmed }) => active && confirmed)) return null;
  return (
    <button className="link" onClick={() => openSettings('Reminders')}>
      Choose where reminders reach you
    </button>
  );
}
