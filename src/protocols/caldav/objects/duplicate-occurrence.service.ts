import { Injectable } from '@nestjs/common';
import { isUnedited } from '../../../common/database/versions.js';
import { DAY, fromNow, HOUR } from '../../../common/time/instant.js';
import { dayIn } from '../../../shared/calendar.js';
import { occurrenceFrom } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { EntriesRepository, type Entry, type SeriesEntry } from '../store/entries.repository.js';
import type { VtodoFields } from '../vtodo/parsed-object.js';
import { normalizeRule } from '../vtodo/snapshot.js';

/** How long a client may take between completing a todo and sending the next occurrence. */
const RECENT = 30 * DAY;

/**
 * Some clients create a recurring todo's next occurrence themselves, and so does the server. This finds the
 * duplicate: an open todo with the same list, title and rule that is due later. It must also be new, or due on a
 * date of the series. Otherwise it is a separate series, such as the same chore on another weekday.
 */
@Injectable()
export class DuplicateOccurrenceService {
  constructor(private readonly entries: EntriesRepository) {}

  /** For a todo that is being completed: the next occurrence, if the client has sent it already. */
  async findCreatedByClient(todo: Todo): Promise<Pick<Todo, 'id' | 'version'> | undefined> {
    const { due, timeZone } = todo;
    if (!due || todo.nextId) return undefined;
    const later = (await this.findSameSeries(todo.listId, todo)).filter(
      (other) => other.id !== todo.id && other.previousDue === null && String(other.due) > due,
    );

    return later.find((other) => {
      const day = dayIn(String(other.due), timeZone);
      return (
        (other.id > todo.id && isNew(other)) || dayIn(occurrenceFrom(todo, day)?.due ?? due, timeZone) === day
      );
    });
  }

  /** For a new todo from a client: the unedited next occurrence that the server created, which it should replace. */
  async findCreatedByServer(listId: number, fields: VtodoFields): Promise<Entry | undefined> {
    const { due, completed } = fields;
    if (!due || completed) return undefined;
    const unedited = (await this.findSameSeries(listId, fields)).filter(
      ({ version, previousDue }) => isUnedited(version) && previousDue !== null && previousDue < due,
    );
    const successor = unedited.find(
      (other) => isNew(other) || Math.abs(Date.parse(String(other.due)) - Date.parse(due)) < DAY,
    );
    return successor && (await this.entries.findByIds([successor.id]))[0];
  }

  private async findSameSeries(
    listId: number,
    { title, recurrence }: Pick<Todo, 'title' | 'recurrence'>,
  ): Promise<SeriesEntry[]> {
    if (!recurrence) return [];
    const found = await this.entries.findOpenSeriesByTitle(listId, title, fromNow(-RECENT));
    return found.filter((other) => ruleWithoutEnd(other.recurrence) === ruleWithoutEnd(recurrence));
  }
}

function isNew({ createdAt }: SeriesEntry): boolean {
  return createdAt > fromNow(-HOUR);
}

function ruleWithoutEnd(rule: string | null): string | undefined {
  return normalizeRule(rule)?.replace(/(COUNT|UNTIL)=\w+/, '$1');
}
