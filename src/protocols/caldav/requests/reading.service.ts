import { Injectable } from '@nestjs/common';
import type { Caller } from '../../../auth/callers/authenticator.js';
import { NotFound } from '../../../common/http/problem.js';
import { Pace } from '../../../common/time/pace.js';
import { type Calendar, CalendarsService } from '../calendars/calendars.service.js';
import { type Change, ContentsService } from '../calendars/contents.service.js';
import { hrefOf, targetOf } from '../http/paths.js';
import { badRequest, Unmet } from '../http/refusal.js';
import { type View, ViewsService } from '../objects/views.service.js';
import type { Entry } from '../store/entries.repository.js';
import { childOf, childrenOf, type Element, textIn } from '../xml/elements.js';
import { tag } from '../xml/markup.js';
import { Filter } from './filters.js';
import { bareResponse, Wanted } from './multistatus.js';
import { calendarProperties, homeProperties, objectProperties } from './properties.js';

const NAMES_AT_ONCE = 500;

/** The elements inside a multistatus, which are made as they are sent. */
export type Responses = AsyncIterable<string> | Iterable<string>;

/** PROPFIND and REPORT. Each method refuses what it must before it gives its first response. */
@Injectable()
export class ReadingService {
  constructor(
    private readonly calendars: CalendarsService,
    private readonly contents: ContentsService,
    private readonly views: ViewsService,
  ) {}

  async *home(caller: Caller, wanted: Wanted, withMembers: boolean): AsyncGenerator<string> {
    const { actor } = caller;
    yield wanted.response(
      hrefOf('calendars', actor.id),
      homeProperties(caller, await this.calendars.keptAtHome(actor)),
    );
    if (!withMembers) return;
    const tokenOf = await this.contents.tokens(actor);
    for await (const calendar of this.calendars.all(actor))
      yield wanted.response(calendar.href, calendarProperties(caller, calendar, tokenOf(calendar.list.id)));
  }

  async *calendar(
    caller: Caller,
    calendar: Calendar,
    wanted: Wanted,
    withMembers: boolean,
  ): AsyncGenerator<string> {
    const { id } = calendar.list;
    const tokenOf = await this.contents.tokens(caller.actor);
    yield wanted.response(calendar.href, calendarProperties(caller, calendar, tokenOf(id)));
    if (withMembers) yield* this.responses(caller, calendar, wanted, this.contents.all(caller.actor, id));
  }

  async object(caller: Caller, calendar: Calendar, name: string, wanted: Wanted): Promise<Responses> {
    return this.responses(caller, calendar, wanted, [await this.one(caller, calendar, name)]);
  }

  /** With a `name`, the report is on that one todo. */
  async report(caller: Caller, calendar: Calendar, request: Element, name?: string): Promise<Responses> {
    const wanted = new Wanted(request);
    if (request.name === 'c:calendar-multiget')
      return this.multiget(caller, calendar, wanted.include('d:getetag'), childrenOf(request, 'd:href'));
    if (request.name === 'd:sync-collection' && name === undefined)
      return this.sync(caller, calendar, wanted, request);
    if (request.name !== 'c:calendar-query') throw unsupportedReport();
    const filter = new Filter(childOf(request, 'c:filter'), caller.actor.timeZone);
    const batches =
      name === undefined
        ? this.contents.all(caller.actor, calendar.list.id)
        : [await this.one(caller, calendar, name)];
    return this.responses(caller, calendar, wanted, batches, filter);
  }

  private async one({ actor }: Caller, { list }: Calendar, name: string): Promise<Entry[]> {
    const entries = await this.contents.named(actor, list.id, [name]);
    if (entries.length === 0) throw new NotFound('todo');
    return entries;
  }

  /** Each answer has the href just as it was asked for, since clients compare them as text. */
  private async *multiget(
    caller: Caller,
    calendar: Calendar,
    wanted: Wanted,
    hrefs: Element[],
  ): AsyncGenerator<string> {
    const { actor } = caller;
    for (let start = 0; start < hrefs.length; start += NAMES_AT_ONCE) {
      const paths = new Map<string, string>();
      for (const path of hrefs.slice(start, start + NAMES_AT_ONCE).map((element) => textIn(element).trim())) {
        const target = targetOf(path.includes('/') ? path : calendar.href + path, actor.id);
        if (target?.kind === 'object' && hrefOf('calendars', actor.id, target.calendar) === calendar.href)
          paths.set(target.name, path);
        else yield bareResponse(path, 404);
      }
      const entries = await this.contents.named(actor, calendar.list.id, [...paths.keys()]);
      for await (const view of wanted.needsText ? this.views.each(actor, entries) : entries) {
        yield wanted.response(paths.get(view.name) ?? '', objectProperties(caller, calendar, view));
        paths.delete(view.name);
      }
      for (const path of paths.values()) yield bareResponse(path, 404);
    }
  }

  private async sync(
    caller: Caller,
    calendar: Calendar,
    wanted: Wanted,
    request: Element,
  ): Promise<Responses> {
    const token = textIn(childOf(request, 'd:sync-token')).trim();
    const changes = await this.contents.since(caller.actor, calendar.list.id, token, limitIn(request));
    const responses = this.responses(caller, calendar, wanted, changes.batches);
    return (async function* (): AsyncGenerator<string> {
      yield* responses;
      if (changes.truncated)
        yield bareResponse(calendar.href, 507, tag('d:error', tag('d:number-of-matches-within-limits')));
      yield tag('d:sync-token', changes.token);
    })();
  }

  private async *responses(
    caller: Caller,
    calendar: Calendar,
    wanted: Wanted,
    batches: AsyncIterable<Change[]> | Change[][],
    filter?: Filter,
  ): AsyncGenerator<string> {
    const pathOf = (name: string): string => calendar.href + encodeURIComponent(name);
    const response = (view: View): string =>
      wanted.response(pathOf(view.name), objectProperties(caller, calendar, view));
    const pace = new Pace();
    for await (const changes of batches) {
      for (const change of changes) if (typeof change === 'string') yield bareResponse(pathOf(change), 404);
      const entries = changes.filter((change) => typeof change !== 'string');
      if (!wanted.needsText && (!filter || filter.takesAll)) {
        for (const entry of entries) yield response(entry);
        continue;
      }
      for await (const view of this.views.each(caller.actor, entries)) {
        if (!filter || (await filter.matches(view, pace))) yield response(view);
        if (pace.isDue) await pace.rest();
      }
    }
  }
}

export function unsupportedReport(): Unmet {
  return new Unmet(
    'd:supported-report',
    'A calendar has the reports calendar-multiget, calendar-query and sync-collection.',
  );
}

function limitIn(request: Element): number | undefined {
  const limit = childOf(request, 'd:limit');
  const text = textIn(childOf(limit, 'd:nresults')).trim();
  if (limit && !/^0*[1-9]\d*$/.test(text)) throw badRequest('nresults must be a whole number from 1.');
  return limit && Number(text);
}
