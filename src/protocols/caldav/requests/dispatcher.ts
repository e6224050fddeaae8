import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Admitted } from '../../../common/http/access.js';
import { assertUnconditional } from '../../../common/http/preconditions.js';
import { Conflict, NotFound, type Problem } from '../../../common/http/problem.js';
import type { User } from '../../../users/user.entity.js';
import { type Calendar, CalendarsService, RefusedProperty } from '../calendars/calendars.service.js';
import { type Method, SERVED } from '../http/methods.js';
import { hrefOf, targetOf } from '../http/paths.js';
import { badRequest, lacking, notAllowed, Unmet } from '../http/refusal.js';
import { assertConditions, isAmong } from '../objects/conditions.js';
import { RemovalService } from '../objects/removal.service.js';
import { ViewsService } from '../objects/views.service.js';
import { WritingService } from '../objects/writing.service.js';
import { etagOf } from '../store/identity.js';
import { Exchange } from './exchange.js';
import { Wanted } from './multistatus.js';
import { CALENDAR_TYPE, principalProperties, rootProperties } from './properties.js';
import { assertUnprotected, changesIn, newCalendarIn, outcome } from './property-changes.js';
import { ReadingService, type Responses, unsupportedReport } from './reading.service.js';

const DAV = { dav: '1, 3, calendar-access, extended-mkcol' };

/** These compare no ETag. */
const UNTAGGED: Method[] = ['OPTIONS', 'PROPFIND', 'PROPPATCH', 'REPORT'];

/** The controller proper: each method of WebDAV, on each kind of resource. */
@Injectable()
export class Dispatcher {
  private readonly handlers: Record<Method, (exchange: Exchange) => Promise<void> | void> = {
    OPTIONS: (exchange) => exchange.answer(200, { allow: SERVED.join(', ') }),
    GET: (exchange) => this.get(exchange),
    HEAD: (exchange) => this.get(exchange),
    PUT: (exchange) => this.put(exchange),
    DELETE: (exchange) => this.delete(exchange),
    MOVE: (exchange) => this.move(exchange),
    MKCALENDAR: (exchange) => this.make(exchange, 'c:mkcalendar'),
    MKCOL: (exchange) => this.make(exchange, 'd:mkcol'),
    PROPFIND: async (exchange) => exchange.answerEach(await this.find(exchange)),
    PROPPATCH: (exchange) => this.patch(exchange),
    REPORT: (exchange) => this.report(exchange),
  };

  constructor(
    private readonly calendars: CalendarsService,
    private readonly reading: ReadingService,
    private readonly views: ViewsService,
    private readonly writing: WritingService,
    private readonly removal: RemovalService,
  ) {}

  async serve(request: Admitted<User>, reply: FastifyReply): Promise<void> {
    const method = SERVED.find((served) => served === request.method);
    if (!method) throw notAllowed(`${request.method} is not served here.`);
    // Making a calendar that exists fails in any case, so there `If-None-Match: *` is honoured.
    if (method.startsWith('MK'))
      assertUnconditional({ method, headers: { 'if-match': request.headers['if-match'] } });
    else if (UNTAGGED.includes(method)) assertUnconditional(request);
    await this.handlers[method](new Exchange(request, reply.headers(DAV)));
  }

  private async find(exchange: Exchange): Promise<Responses> {
    const { request, actor, target, depth } = exchange;
    const wanted = new Wanted(await exchange.xml('d:propfind'));
    if (target?.kind === 'root') return [wanted.response(hrefOf(), rootProperties(request))];
    if (target?.kind === 'principal')
      return [wanted.response(hrefOf('principals', actor.id), principalProperties(request))];
    if (target?.kind === 'home') {
      if (depth === 'infinity')
        throw new Unmet('d:propfind-finite-depth', 'Ask for each calendar by itself.');
      return this.reading.home(request, wanted, depth === '1');
    }
    const calendar = await this.calendarOf(exchange);
    if (target?.kind === 'object') return this.reading.object(request, calendar, target.name, wanted);
    return this.reading.calendar(request, calendar, wanted, depth !== '0');
  }

  private async report(exchange: Exchange): Promise<void> {
    const { request, target } = exchange;
    const report = await exchange.xml();
    if (!report) throw badRequest('A REPORT needs a body.');
    if (target && !('calendar' in target)) throw unsupportedReport();
    const name = target?.kind === 'object' ? target.name : undefined;
    exchange.answerEach(await this.reading.report(request, await this.calendarOf(exchange), report, name));
  }

  private async get(exchange: Exchange): Promise<void> {
    const { calendar, name } = await this.objectOf(exchange);
    const view = await this.views.named(exchange.actor, calendar.list.id, name);
    if (!view) throw new NotFound('todo');
    const [{ match, noneMatch }, tags] = [exchange.conditions, [etagOf(view)]];
    assertConditions({ match }, tags);
    const etag = `"${etagOf(view)}"`;
    if (noneMatch !== undefined && isAmong(noneMatch, tags)) exchange.answer(304, { etag });
    else exchange.answer(200, { etag, 'content-type': CALENDAR_TYPE }, view.content.text);
  }

  /** A client that gets an ETag keeps its own copy, so it gets one only if that is what GET would give. */
  private async put(exchange: Exchange): Promise<void> {
    const { actor, conditions } = exchange;
    const { calendar, name } = await this.objectOf(exchange, noCalendar());
    exchange.assertMayWrite('write-content', calendar.list);
    const isNew = await this.writing.put(actor, calendar, name, await exchange.todo(), conditions);
    const view = await this.views.named(actor, calendar.list.id, name);
    exchange.answer(
      isNew ? 201 : 204,
      view && exchange.sentAs(view.content.text) ? { etag: `"${etagOf(view)}"` } : {},
    );
  }

  private async delete(exchange: Exchange): Promise<void> {
    const { actor, target, conditions } = exchange;
    if (target?.kind === 'calendar') {
      const { list } = await this.calendarOf(exchange);
      exchange.assertMayWrite('unbind');
      assertConditions(conditions, ['*']);
      await this.calendars.remove(actor, list);
    } else {
      const { calendar, name } = await this.objectOf(exchange);
      exchange.assertMayWrite('unbind', calendar.list);
      await this.removal.remove(actor, calendar, name, conditions);
    }
    exchange.answer(204);
  }

  private async move(exchange: Exchange): Promise<void> {
    const { actor, conditions } = exchange;
    const from = await this.objectOf(exchange);
    exchange.assertMayWrite('unbind', from.calendar.list);
    const destination = exchange.header('destination');
    if (!destination) throw badRequest('MOVE needs a Destination.');
    const target = targetOf(destination, actor.id);
    const calendar = target?.kind === 'object' && (await this.calendars.find(actor, target.calendar));
    if (!calendar) throw noCalendar();
    exchange.assertMayWrite('bind', calendar.list);
    const to = {
      calendar,
      name: target.name,
      overwrites: exchange.header('overwrite')?.toUpperCase() !== 'F',
    };
    exchange.answer((await this.removal.move(actor, from.calendar, from.name, to, conditions)) ? 201 : 204);
  }

  private async make(exchange: Exchange, root: string): Promise<void> {
    const { actor, target, request } = exchange;
    exchange.assertMayWrite('bind');
    if (target?.kind !== 'calendar')
      throw new Unmet(
        'c:calendar-collection-location-ok',
        `A calendar goes directly into ${hrefOf('calendars', actor.id)}.`,
      );
    await this.calendars.create(
      actor,
      target.calendar,
      newCalendarIn(await exchange.xml(root), request.method),
    );
    exchange.answer(201, { 'cache-control': 'no-cache' });
  }

  private async patch(exchange: Exchange): Promise<void> {
    const { actor, target, request } = exchange;
    const calendar = target && !('calendar' in target) ? undefined : await this.calendarOf(exchange);
    exchange.assertMayWrite('write-properties', calendar?.list);
    if (target?.kind !== 'home' && target?.kind !== 'calendar')
      throw lacking('write-properties', request.url, 'Only calendars and their home keep properties.');
    const changes = changesIn(await exchange.xml('d:propertyupdate'));
    if (changes.length === 0) throw badRequest('PROPPATCH needs a property to set or remove.');
    const path = calendar?.href ?? hrefOf('calendars', actor.id);
    try {
      assertUnprotected(changes);
      await this.calendars.change(actor, calendar?.list, changes);
      exchange.answerEach([outcome(path, changes)]);
    } catch (error) {
      if (!(error instanceof RefusedProperty)) throw error;
      exchange.answerEach([outcome(path, changes, error)]);
    }
  }

  private async calendarOf({ actor, target }: Exchange, missing?: Problem): Promise<Calendar> {
    const calendar = target && 'calendar' in target && (await this.calendars.find(actor, target.calendar));
    if (!calendar) throw missing ?? new NotFound('calendar');
    return calendar;
  }

  private async objectOf(
    exchange: Exchange,
    missing?: Problem,
  ): Promise<{ calendar: Calendar; name: string }> {
    const { target, request } = exchange;
    if (!target) throw new NotFound('calendar');
    if (target.kind === 'object')
      return { calendar: await this.calendarOf(exchange, missing), name: target.name };
    if (target.kind === 'calendar') await this.calendarOf(exchange);
    throw notAllowed(
      `${request.method} is for a todo, and this is a collection. Give its address to a CalDAV app.`,
    );
  }
}

function noCalendar(): Conflict {
  return new Conflict('no_calendar', 'There is no such calendar to put it in.');
}
