import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { AuthenticatedRequest } from '../../../common/http/access.js';
import { assertUnconditional } from '../../../common/http/preconditions.js';
import { Conflict, NotFound, type Problem } from '../../../common/http/problem.js';
import type { User } from '../../../users/user.entity.js';
import { type Calendar, CalendarsService, PropertyUpdateError } from '../calendars/calendars.service.js';
import { badRequestError, DavPreconditionError, methodNotAllowedError } from '../http/dav-errors.js';
import { ALLOWED_METHODS, type DavMethod } from '../http/methods.js';
import { collectionHref, formatTarget, parseTarget } from '../http/paths.js';
import { assertConditions, matchesEtag } from '../objects/conditions.js';
import { DeleteService } from '../objects/delete.service.js';
import { MoveService } from '../objects/move.service.js';
import { ObjectReader } from '../objects/object-reader.js';
import { PutService } from '../objects/put.service.js';
import { formatEtag } from '../store/identity.js';
import { DavRequest } from './dav-request.js';
import { RequestedProperties } from './multistatus.js';
import { MultistatusService, type Responses, unsupportedReportError } from './multistatus.service.js';
import { CALENDAR_CONTENT_TYPE, principalProperties, rootProperties } from './properties.js';
import {
  assertUnprotected,
  parseNewCalendar,
  parsePropertyChanges,
  proppatchRefusal,
  proppatchResponse,
} from './property-changes.js';

const DAV_HEADER = { dav: '1, 3, calendar-access, extended-mkcol' };

/** These compare no ETag. */
const METHODS_WITHOUT_ETAG: DavMethod[] = ['OPTIONS', 'PROPFIND', 'PROPPATCH', 'REPORT'];

/** Handles each WebDAV method, on each kind of resource. */
@Injectable()
export class DavDispatcher {
  private readonly handlers: Record<DavMethod, (dav: DavRequest) => Promise<void> | void> = {
    OPTIONS: (dav) => dav.respond(200, { allow: ALLOWED_METHODS.join(', ') }),
    GET: (dav) => this.get(dav),
    HEAD: (dav) => this.get(dav),
    PUT: (dav) => this.put(dav),
    DELETE: (dav) => this.delete(dav),
    MOVE: (dav) => this.move(dav),
    MKCALENDAR: (dav) => this.mkcalendar(dav, 'c:mkcalendar'),
    MKCOL: (dav) => this.mkcalendar(dav, 'd:mkcol'),
    PROPFIND: async (dav) => dav.respondMultistatus(await this.propfind(dav)),
    PROPPATCH: (dav) => this.proppatch(dav),
    REPORT: (dav) => this.report(dav),
  };

  constructor(
    private readonly calendars: CalendarsService,
    private readonly multistatus: MultistatusService,
    private readonly objects: ObjectReader,
    private readonly putService: PutService,
    private readonly deleteService: DeleteService,
    private readonly moveService: MoveService,
  ) {}

  async serve(request: AuthenticatedRequest<User>, reply: FastifyReply): Promise<void> {
    const method = ALLOWED_METHODS.find((served) => served === request.method);
    if (!method) throw methodNotAllowedError(`${request.method} is not served here.`);
    // Making a calendar that exists fails in any case, so there `If-None-Match: *` is honoured.
    if (method.startsWith('MK'))
      assertUnconditional({ method, headers: { 'if-match': request.headers['if-match'] } });
    else if (METHODS_WITHOUT_ETAG.includes(method)) assertUnconditional(request);
    await this.handlers[method](new DavRequest(request, reply.headers(DAV_HEADER)));
  }

  private async propfind(dav: DavRequest): Promise<Responses> {
    const { request, actor, target, depth } = dav;
    const requested = new RequestedProperties(await dav.readXml('d:propfind'));
    if (target?.kind === 'root') return [requested.response(collectionHref(), rootProperties(request))];
    if (target?.kind === 'principal')
      return [requested.response(collectionHref('principals', actor.id), principalProperties(request))];
    if (target?.kind === 'home') {
      if (depth === 'infinity')
        throw new DavPreconditionError('d:propfind-finite-depth', 'Ask for each calendar by itself.');
      return this.multistatus.propfindHome(request, requested, depth === '1');
    }
    const calendar = await this.requireCalendar(dav);
    if (target?.kind === 'object')
      return this.multistatus.propfindObject(request, calendar, target.name, requested);
    return this.multistatus.propfindCalendar(request, calendar, requested, depth !== '0');
  }

  private async report(dav: DavRequest): Promise<void> {
    const { request, target } = dav;
    const report = await dav.readXml();
    if (!report) throw badRequestError('A REPORT needs a body.');
    if (target && !('calendar' in target)) throw unsupportedReportError();
    const name = target?.kind === 'object' ? target.name : undefined;
    dav.respondMultistatus(
      await this.multistatus.report(request, await this.requireCalendar(dav), report, name),
    );
  }

  private async get(dav: DavRequest): Promise<void> {
    const { calendar, name } = await this.requireObject(dav);
    const object = await this.objects.findByName(dav.actor, calendar.list.id, name);
    if (!object) throw new NotFound('todo');
    const { ifMatch, ifNoneMatch } = dav.conditions;
    assertConditions({ ifMatch }, [formatEtag(object)]);
    const etag = `"${object.etag}"`;
    if (ifNoneMatch !== undefined && matchesEtag(ifNoneMatch, [object.etag])) dav.respond(304, { etag });
    else dav.respond(200, { etag, 'content-type': CALENDAR_CONTENT_TYPE }, object.content.text);
  }

  /** A client that gets an ETag keeps its own copy, so it gets one only if that is what GET would give. */
  private async put(dav: DavRequest): Promise<void> {
    const { actor, conditions } = dav;
    const { calendar, name } = await this.requireObject(dav, noCalendarError());
    dav.assertMayWrite('write-content', calendar.list);
    const isNew = await this.putService.put(actor, calendar, name, await dav.readObject(), conditions);
    const object = await this.objects.findByName(actor, calendar.list.id, name);
    dav.respond(
      isNew ? 201 : 204,
      object && dav.bodyEquals(object.content.text) ? { etag: `"${object.etag}"` } : {},
    );
  }

  private async delete(dav: DavRequest): Promise<void> {
    const { actor, target, conditions } = dav;
    if (target?.kind === 'calendar') {
      const { list } = await this.requireCalendar(dav);
      dav.assertMayWrite('unbind');
      assertConditions(conditions, ['*']);
      await this.calendars.remove(actor, list);
    } else {
      const { calendar, name } = await this.requireObject(dav);
      dav.assertMayWrite('unbind', calendar.list);
      await this.deleteService.delete(actor, calendar, name, conditions);
    }
    dav.respond(204);
  }

  private async move(dav: DavRequest): Promise<void> {
    const { actor, conditions } = dav;
    const from = await this.requireObject(dav);
    dav.assertMayWrite('unbind', from.calendar.list);
    const destination = dav.header('destination');
    if (!destination) throw badRequestError('MOVE needs a Destination.');
    const target = parseTarget(destination, actor.id);
    const calendar = target?.kind === 'object' && (await this.calendars.find(actor, target.calendar));
    if (!calendar) throw noCalendarError();
    dav.assertMayWrite('bind', calendar.list);
    const to = {
      calendar,
      name: target.name,
      overwrites: dav.header('overwrite')?.toUpperCase() !== 'F',
    };
    dav.respond((await this.moveService.move(actor, from.calendar, from.name, to, conditions)) ? 201 : 204);
  }

  private async mkcalendar(dav: DavRequest, root: string): Promise<void> {
    const { actor, target, request } = dav;
    dav.assertMayWrite('bind');
    if (target?.kind !== 'calendar')
      throw new DavPreconditionError(
        'c:calendar-collection-location-ok',
        `A calendar goes directly into ${collectionHref('calendars', actor.id)}.`,
      );
    await this.calendars.create(
      actor,
      target.calendar,
      parseNewCalendar(await dav.readXml(root), request.method),
    );
    dav.respond(201, { 'cache-control': 'no-cache' });
  }

  private async proppatch(dav: DavRequest): Promise<void> {
    const { actor, target } = dav;
    const calendar = target && !('calendar' in target) ? undefined : await this.requireCalendar(dav);
    const keepsProperties = target?.kind === 'home' || target?.kind === 'calendar';
    if (keepsProperties) dav.assertMayWrite('write-properties', calendar?.list);
    const changes = parsePropertyChanges(await dav.readXml('d:propertyupdate'));
    if (changes.length === 0) throw badRequestError('PROPPATCH needs a property to set or remove.');
    if (target && !keepsProperties) {
      dav.respondMultistatus([proppatchRefusal(formatTarget(target, actor.id), changes)]);
      return;
    }
    const path = calendar?.href ?? collectionHref('calendars', actor.id);
    try {
      assertUnprotected(changes);
      await this.calendars.updateProperties(actor, calendar?.list, changes);
      dav.respondMultistatus([proppatchResponse(path, changes)]);
    } catch (error) {
      if (!(error instanceof PropertyUpdateError)) throw error;
      dav.respondMultistatus([proppatchResponse(path, changes, error)]);
    }
  }

  private async requireCalendar({ actor, target }: DavRequest, missing?: Problem): Promise<Calendar> {
    const calendar = target && 'calendar' in target && (await this.calendars.find(actor, target.calendar));
    if (!calendar) throw missing ?? new NotFound('calendar');
    return calendar;
  }

  private async requireObject(
    dav: DavRequest,
    missing?: Problem,
  ): Promise<{ calendar: Calendar; name: string }> {
    const { target, request } = dav;
    if (!target) throw new NotFound('calendar');
    if (target.kind === 'object')
      return { calendar: await this.requireCalendar(dav, missing), name: target.name };
    if (target.kind === 'calendar') await this.requireCalendar(dav);
    throw methodNotAllowedError(
      `${request.method} is for a todo, and this is a collection. Give its address to a CalDAV app.`,
    );
  }
}

function noCalendarError(): Conflict {
  return new Conflict('no_calendar', 'There is no such calendar to put it in.');
}
