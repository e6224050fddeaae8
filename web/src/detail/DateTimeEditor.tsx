import { Clock, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { addDays } from '../../../src/shared/calendar';
import { IconButton } from '../components/controls';
import { fromDayAndTime, isFullyTypedDay, nextMonday, toDayAndTime } from '../dates';
import { useToday } from '../hooks/use-today';
import { useMe } from '../session/current-user';

interface Props {
  name: 'Due' | 'Start';
  /** A day or an instant. */
  value: string | null;
  onChange: (value: string | null) => void;
}

export function DateTimeEditor({ name, value, onChange }: Props): ReactNode {
  const [{ timeZone }, today] = [useMe(), useToday()];
  // A date that is half typed is shown, and not saved.
  const [typed, setTyped] = useState<string>();
  const [timed, setTimed] = useState(false);
  const { day, time } = value ? toDayAndTime(value, timeZone) : { day: '', time: '' };
  const set = (newDay: string, newTime: string): void => {
    setTyped(isFullyTypedDay(newDay) ? undefined : newDay);
    if (isFullyTypedDay(newDay)) onChange(fromDayAndTime(newDay, newTime, timeZone));
  };
  const offers: Record<string, string> =
    name === 'Due' ? { Today: today, Tomorrow: addDays(today, 1) } : { 'Next week': nextMonday(today) };
  return (
    <>
      <input
        type="date"
        aria-label={`${name} date`}
        max="9998-12-31"
        data-empty={!day}
        value={typed ?? day}
        onChange={({ target }) => set(target.value, time)}
        onBlur={() => setTyped(undefined)}
      />
      {day && (time || timed) && (
        <input
          type="time"
          autoFocus={!time}
          aria-label={`${name} time`}
          data-empty={!time}
          value={time}
          onChange={({ target }) => set(day, target.value)}
          onFocus={() => setTimed(true)}
          onBlur={() => setTimed(false)}
        />
      )}
      {day && !time && !timed && (
        <IconButton
          icon={Clock}
          label={name === 'Due' ? 'Add time' : 'Add start time'}
          onClick={() => setTimed(true)}
        />
      )}
      {day && (
        <IconButton icon={X} label={`Clear ${name.toLowerCase()} date`} onClick={() => onChange(null)} />
      )}
      {!day &&
        Object.entries(offers).map(([label, offered]) => (
          <button key={label} className="chip" onClick={() => set(offered, '')}>
            {label}
          </button>
        ))}
    </>
  );
}
