import { Calendar, CirclePlay, ListTree, MessageSquare, Repeat, Text, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { hasStarted, isOverdue } from '../../../src/shared/todo-filter';
import { currentClock, formatDayOrInstant, formatTime, toDayAndTime, todayIn } from '../dates';
import { describeRecurrence } from '../format/recurrence';
import { useMe } from '../session/current-user';
import type { View } from '../state/navigation';
import { plannedDay } from './rows';

export interface TodoMetaProps {
  todo: Todo;
  view: View['name'];
  subtasks?: Todo[];
  comments?: number;
}

export function startsLater(todo: Todo, zone: string): boolean {
  return !todo.completed && !hasStarted(todo, currentClock(zone));
}

/** The line under a row's title. */
export function TodoMeta({ todo, view, subtasks, comments }: TodoMetaProps): ReactNode {
  const me = useMe();
  return (
    <span className="facts">
      {todo.start && startsLater(todo, me.timeZone) && (
        <span>
          <CirclePlay />
          Starts {formatDayOrInstant(todo.start, me.timeZone)}
        </span>
      )}
      <Due todo={todo} view={view} />
      {todo.recurrence && (
        <span>
          <Repeat />
          {describeRecurrence(todo.recurrence)}
        </span>
      )}
      {subtasks && (
        <span>
          <ListTree role="img" aria-label="subtasks" />
          {subtasks.filter(({ completed }) => completed).length}/{subtasks.length}
        </span>
      )}
      {comments && (
        <span>
          <MessageSquare role="img" aria-label="comments" />
          {comments}
        </span>
      )}
      {todo.notes && <Text role="img" aria-label="has notes" />}
      {todo.assigneeId && view !== 'assigned' && (
        <span>
          <UserRound />
          {todo.assigneeId === me.id ? 'You' : 'Assigned'}
        </span>
      )}
      {todo.labels.map((label) => (
        <span key={label} className="chip">
          {label}
        </span>
      ))}
    </span>
  );
}

function Due({ todo, view }: TodoMetaProps): ReactNode {
  const [{ timeZone: zone }, { due, completed }] = [useMe(), todo];
  if (!due) return null;
  const [{ day, time }, today] = [toDayAndTime(due, zone), todayIn(zone)];
  const late = isOverdue(todo, currentClock(zone));
  // Today and Upcoming already name the day in a heading.
  const isDayInHeading =
    (view === 'upcoming' || view === 'today') && day >= today && day === plannedDay(todo, { zone, today });
  if (isDayInHeading && !time) return null;
  const onTime = day === today && !completed ? 'green' : undefined;
  return (
    <span className={late ? 'red' : onTime}>
      <Calendar role="img" aria-label={late ? 'overdue' : 'due'} />
      {isDayInHeading ? formatTime(due, zone) : formatDayOrInstant(due, zone)}
    </span>
  );
}
