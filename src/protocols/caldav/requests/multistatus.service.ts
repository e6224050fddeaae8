import { Injectable } from '@nestjs/common';
import type { Caller } from '../../../auth/callers/authenticator.js';
import { NotFound } from '../../../common/http/problem.js';
import { withPauses } from '../../../common/time/pauses.js';
import { CalendarSyncService, type SyncItem } from '../calendars/calendar-sync.service.js';
import { type Calendar, CalendarsService } from '../calendars/calendars.service.js';
import { badRequestError, DavPreconditionError } from '../http/dav-errors.js';
import { collectionHref, parseTarget } from '../http/paths.js';
import { type CalendarObject, ObjectReader } from '../objects/object-reader.js';
import type { Entry } from '../store/entries.repository.js';
import { findChild, findChildren, type Element, readText } from '../xml/elements.js';
import { tag } from '../xml/markup.js';
import { RequestedProperties, statusResponse } from './multistatus.js';
import { calendarProperties, homeProperties, objectProperties } from './properties.js';
import { QueryFilter } from './query-filter.js';

const MULTIGET_BATCH_SIZE = 500;

/** The elements inside a multistatus, which are made as they are sent. */
export type Responses = AsyncIterable<string> | Iterable<string>;

/** PROPFIND and REPORT. The responses are streamed, so each method throws its errors before it yields the first one. */
@Injectable()
export class MultistatusService {
  constructor(
    private readonly calendars: CalendarsService,
    private readonly sync: CalendarSyncService,
    private readonly objects: ObjectReader,
  ) {}

  async *propfindHome(
    caller: Caller,
    requested: RequestedProperties,
    withMembers: boolean,
  ): AsyncGenerator<string> {
    const { actor } = caller;
    yield requested.response(
      collectionHref('calendars', actor.id),
      homeProperties(caller, await this.calendars.findHomeProperties(actor)),
    );
    if (!withMembers) return;
    const getToken = await this.sync.getSyncTokens(actor);
    for await (const calendar of this.calendars.findAll(actor))
      yield requested.response(
        calendar.href,
        calendarProperties(caller, calendar, getToken(calendar.list.id)),
      );
  }

  async *propfindCalendar(
    caller: Caller,
    calendar: Calendar,
    requested: RequestedProperties,
    withMembers: boolean,
  ): AsyncGenerator<string> {
    const { id } = calendar.list;
    const getToken = await this.sync.getSyncTokens(caller.actor);
    yield requested.response(calendar.href, calendarProperties(caller, calendar, getToken(id)));
    if (withMembers)
      yield* this.toResponses(caller, calendar, requested, this.sync.listEntries(caller.actor, id));
  }

  async propfindObject(
    caller: Caller,
    calendar: Calendar,
    name: string,
    requested: RequestedProperties,
  ): Promise<Responses> {
    return this.toResponses(caller, calendar, requested, [await this.requireEntry(caller, calendar, name)]);
  }

  /** With a `name`, the report is on that one todo. */
  async report(caller: Caller, calendar: Calendar, request: Element, name?: string): Promise<Responses> {
    const requested = new RequestedProperties(request);
    if (request.name === 'c:calendar-multiget')
      return this.multiget(caller, calendar, requested.include('d:getetag'), findChildren(request, 'd:href'));
    if (request.name === 'd:sync-collection' && name === undefined)
      return this.syncCollection(caller, calendar, requested, request);
    if (request.name !== 'c:calendar-query') throw unsupportedReportError();
    const filter = new QueryFilter(findChild(request, 'c:filter'), caller.actor.timeZone);
    const batches =
      name === undefined
        ? this.sync.listEntries(caller.actor, calendar.list.id)
        : [await this.requireEntry(caller, calendar, name)];
    return this.toResponses(caller, calendar, requested, batches, filter);
  }

  private async requireEntry({ actor }: Caller, { list }: Calendar, name: string): Promise<Entry[]> {
    const entries = await this.sync.findByNames(actor, list.id, [name]);
    if (entries.length === 0) throw new NotFound('todo');
    return entries;
  }

  /** Each answer has the href just as it was asked for, since clients compare them as text. */
  private async *multiget(
    caller: Caller,
    calendar: Calendar,
    requested: RequestedProperties,
    hrefs: Element[],
  ): AsyncGenerator<string> {
    const { actor } = caller;
    for (let start = 0; start < hrefs.length; start += MULTIGET_BATCH_SIZE) {
      const paths = new Map<string, string>();
      for (const path of hrefs
        .slice(start, start + MULTIGET_BATCH_SIZE)
        .map((element) => readText(element).trim())) {
        const target = parseTarget(path.includes('/') ? path : calendar.href + path, actor.id);
        if (
          target?.kind === 'object' &&
          collectionHref('calendars', actor.id, target.calendar) === calendar.href
        )
          paths.set(target.name, path);
        else yield statusResponse(path, 404);
      }
      const entries = await this.sync.findByNames(actor, calendar.list.id, [...paths.keys()]);
      const objects = requested.needsText
        ? this.objects.readAll(actor, entries)
        : await this.objects.describe(actor, entries);
      for await (const object of objects) {
        yield requested.response(paths.get(object.name) ?? '', objectProperties(caller, calendar, object));
        paths.delete(object.name);
      }
      for (const path of paths.values()) yield statusResponse(path, 404);
    }
  }

  private async syncCollection(
    caller: Caller,
    calendar: Calendar,
    requested: RequestedProperties,
    request: Element,
  ): Promise<Responses> {
    const token = readText(findChild(request, 'd:sync-token')).trim();
    const changes = await this.sync.findChanges(caller.actor, calendar.list.id, token, parseLimit(request));
    const responses = this.toResponses(caller, calendar, requested, changes.batches);
    return (async function* (): AsyncGenerator<string> {
      yield* responses;
      if (changes.truncated)
        yield statusResponse(calendar.href, 507, tag('d:error', tag('d:number-of-matches-within-limits')));
      yield tag('d:sync-token', changes.token);
    })();
  }

  private async *toResponses(
    caller: Caller,
    calendar: Calendar,
    requested: RequestedProperties,
    batches: AsyncIterable<SyncItem[]> | SyncItem[][],
    filter?: QueryFilter,
  ): AsyncGenerator<string> {
    const toPath = (name: string): string => calendar.href + encodeURIComponent(name);
    const response = (object: CalendarObject): string =>
      requested.response(toPath(object.name), objectProperties(caller, calendar, object));
    for await (const changes of withPauses(batches)) {
      for (const change of changes) if (typeof change === 'string') yield statusResponse(toPath(change), 404);
      const entries = changes.filter((change) => typeof change !== 'string');
      if (!requested.needsText && (!filter || filter.matchesAll)) {
        for (const object of await this.objects.describe(caller.actor, entries)) yield response(object);
        continue;
      }
      for await (const object of withPauses(this.objects.readAll(caller.actor, entries))) {
        if (!filter || (await filter.matches(object))) yield response(object);
      }
    }
  }
}

export function unsupportedReportError(): DavPreconditionError {
  return new DavPreconditionError(
    'd:supported-report',
    'A calendar has the reports calendar-multiget, calendar-query and sync-collection.',
  );
}

function parseLimit(request: Element): number | undefined {
  const limit = findChild(request, 'd:limit');
  const text = readText(findChild(limit, 'd:nresults')).trim();
  if (limit && !/^0*[1-9]\d*$/.test(text)) throw badRequestError('nresults must be a whole number from 1.');
  return limit && Number(text);
}
