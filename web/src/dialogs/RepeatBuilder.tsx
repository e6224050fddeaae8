import { type ReactNode, type SubmitEvent, useCallback, useState } from 'react';
import type { Todo } from 'tickbox/client';
import { addDays } from '../../../src/shared/calendar';
import { parseRule, type Rule } from '../../../src/shared/recurrence-rule';
import { api } from '../api/client';
import { Checkbox, Select } from '../components/controls';
import { formatDay, toDayAndTime } from '../dates';
import {
  describeDays,
  formatShortRule,
  FREQUENCY_UNITS,
  getLastDay,
  monthlyPatterns,
  WEEKDAY_NAMES,
  weekdayCode,
} from '../format/recurrence';
import { useFetched } from '../hooks/use-fetched';
import { useToday } from '../hooks/use-today';
import { useDialogTodos } from '../hooks/use-todos';
import { useMe } from '../session/current-user';
import { openDialog } from '../state/navigation';
import { updateTodo } from '../state/todo-actions';

interface PartProps {
  rule: Rule;
  /** The day that the series starts from. */
  day: string;
  onChange: (rule: Rule) => void;
}

export function RepeatBuilder(): ReactNode {
  const [todo] = useDialogTodos();
  return todo && <RepeatForm todo={todo} />;
}

function RepeatForm({ todo }: { todo: Todo }): ReactNode {
  const [{ timeZone: zone }, today] = [useMe(), useToday()];
  const [rule, setRule] = useState(() => parseRule(todo.recurrence ?? 'FREQ=WEEKLY'));
  const [fromCompletion, setFromCompletion] = useState(todo.repeatFrom === 'completion');
  const [skipMissed, setSkipMissed] = useState(todo.skipMissed || !todo.recurrence);
  const [recurrence, due, timeZone] = [
    formatShortRule(rule),
    todo.due ?? today,
    todo.id > 0 ? todo.timeZone : zone,
  ];
  const parts = { rule, day: toDayAndTime(due, timeZone).day, onChange: setRule };

  const [upcoming] = useFetched(
    useCallback(
      async (signal) => {
        const { data, error } = await api.GET('/recurrence', {
          params: { query: { rule: recurrence, due, timeZone } },
          signal,
        });
        return { data: { dates: data, refusal: error?.detail } };
      },
      [recurrence, due, timeZone],
    ),
  );
  const dates = upcoming?.dates?.map((date) =>
    formatDay(toDayAndTime(date, zone).day, {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      year: 'numeric',
    }),
  );

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    updateTodo(todo, {
      recurrence,
      skipMissed,
      repeatFrom: fromCompletion ? 'completion' : 'due',
      ...(!todo.due && { due }),
    });
    openDialog();
  };

  return (
    <form className="stack" onSubmit={submit}>
      <Period {...parts} />
      {rule.FREQ === 'WEEKLY' && <Weekdays {...parts} />}
      {rule.FREQ === 'MONTHLY' && <DayOfMonth {...parts} />}
      <Ending {...parts} />
      <div>
        <Checkbox
          label="Count from completion"
          checked={fromCompletion}
          onChange={({ target }) => setFromCompletion(target.checked)}
        />
        <Checkbox
          label="Pass over dates that were missed"
          checked={skipMissed}
          onChange={({ target }) => setSkipMissed(target.checked)}
        />
      </div>
      <div className="callout calm" role="status">
        <b>Next dates</b>
        <ul aria-label="Next dates">
          {dates?.map((date) => (
            <li key={date}>{date}</li>
          ))}
        </ul>
        {dates?.length === 0 && <p>None: it ends before it repeats.</p>}
        {!dates && <p>{upcoming?.refusal ?? 'These come from the server.'}</p>}
      </div>
      <div>
        <button className="button primary">Save repeat</button>
      </div>
    </form>
  );
}

function Period({ rule, onChange }: PartProps): ReactNode {
  const { INTERVAL = '1', COUNT, UNTIL } = rule;
  return (
    <div className="inline">
      Every
      <input
        type="number"
        aria-label="Interval"
        required
        min={1}
        max={999}
        autoFocus
        data-first
        value={INTERVAL}
        onChange={({ target }) => onChange({ ...rule, INTERVAL: target.value })}
      />
      <Select
        aria-label="Unit"
        value={rule.FREQ}
        options={Object.entries(FREQUENCY_UNITS).map(([code, unit]) => [
          code,
          INTERVAL === '1' ? unit : `${unit}s`,
        ])}
        onChange={({ target }) => onChange({ FREQ: target.value, INTERVAL, COUNT, UNTIL })}
      />
    </div>
  );
}

function Weekdays({ rule, day, onChange }: PartProps): ReactNode {
  const chosen = (rule.BYDAY ?? weekdayCode(day)).split(',');
  const toggle = (code: string): void => {
    const codes = Object.keys(WEEKDAY_NAMES).filter((other) => chosen.includes(other) !== (other === code));
    if (codes.length > 0) onChange({ ...rule, BYDAY: codes.join() });
  };
  return (
    <div className="segments weekdays" role="group" aria-label="Weekdays">
      {Object.entries(WEEKDAY_NAMES).map(([code, name]) => (
        <button key={code} type="button" aria-pressed={chosen.includes(code)} onClick={() => toggle(code)}>
          {name}
        </button>
      ))}
    </div>
  );
}

function DayOfMonth({ rule, day, onChange }: PartProps): ReactNode {
  const { FREQ, INTERVAL, COUNT, UNTIL, ...pattern } = rule;
  // The todo's own pattern stays on offer, though the controls may have no way to build it.
  const [original] = useState(pattern);
  const options = new Map(
    [{}, original, ...monthlyPatterns(day)].map((each) => [
      formatShortRule(each),
      describeDays(each) ?? 'on set days',
    ]),
  );
  return (
    <Select
      aria-label="Day of the month"
      value={formatShortRule(pattern)}
      options={[...options.set('', 'on the same date')]}
      onChange={({ target }) => onChange({ FREQ, INTERVAL, ...parseRule(target.value), COUNT, UNTIL })}
    />
  );
}

function Ending({ rule, day, onChange }: PartProps): ReactNode {
  const end = (ending: Rule): void => onChange({ ...rule, COUNT: undefined, UNTIL: undefined, ...ending });
  const until = (lastDay: string): Rule => ({ UNTIL: lastDay.replaceAll('-', '') });
  const endings: Record<string, Rule> = { '': {}, UNTIL: until(addDays(day, 90)), COUNT: { COUNT: '10' } };
  return (
    <div className="inline">
      Ends
      <Select
        aria-label="Ends"
        value={(['UNTIL', 'COUNT'] as const).find((part) => rule[part] !== undefined) ?? ''}
        options={[
          ['', 'never'],
          ['UNTIL', 'on a date'],
          ['COUNT', 'after a number of times'],
        ]}
        onChange={({ target }) => end(endings[target.value] ?? {})}
      />
      {rule.UNTIL !== undefined && (
        <input
          type="date"
          aria-label="Last day"
          required
          min={day}
          max="9998-12-31"
          value={getLastDay(rule)}
          onChange={({ target }) => end(until(target.value))}
        />
      )}
      {rule.COUNT !== undefined && (
        <input
          type="number"
          aria-label="Times"
          required
          min={1}
          max={9999}
          value={rule.COUNT}
          onChange={({ target }) => end({ COUNT: target.value })}
        />
      )}
    </div>
  );
}
