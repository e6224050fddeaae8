import { Body, Controller, Delete, Get, Patch, Post, Put, Res, SetMetadata } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ChangesFrom } from '../../common/events/change-source.js';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { assertUnconditional, CONDITIONAL, type ExpectedVersions } from '../../common/http/preconditions.js';
import { AnyQuery } from '../../common/mapping/undeclared-query.guard.js';
import type { JsonObject } from '../../common/text/json.js';
import type { User } from '../../users/user.entity.js';
import { IgnoredBody, RecordBody } from './http/record-body.js';
import { MOUNT, ParsedPath, type RecordPath } from './http/record-path.js';
import { IfRecordMatches } from './http/record-tag.js';
import { sendCreated, sendListing, sendRecord } from './http/responses.js';
import { JsonServerService } from './json-server.service.js';
import type { RecordUpdate } from './records/record-store.js';
import { SeedObjectsService } from './records/seed-objects.service.js';

/** Collections are the caller's own, and paths ignore case, so one wildcard stands for them all. */
@Controller(MOUNT)
@Access('user')
@ChangesFrom('json-server')
@AnyQuery()
@ApiExcludeController()
export class JsonServerController {
  constructor(
    private readonly service: JsonServerService,
    private readonly objects: SeedObjectsService,
  ) {}

  @Get(['', '*'])
  @SetMetadata(CONDITIONAL, true)
  async read(
    @Actor() actor: User,
    @ParsedPath() path: RecordPath,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<unknown> {
    if (path.id === undefined) assertUnconditional(reply.request);
    if (path.collection === '') return this.service.index(actor, path);
    if (path.id !== undefined) return sendRecord(reply, await this.service.get(actor, path));
    return (
      (await this.objects.get(actor, path)) ?? sendListing(reply, path, await this.service.list(actor, path))
    );
  }

  @Post('*')
  @Idempotent()
  @RecordBody()
  async create(
    @Actor() actor: User,
    @ParsedPath() path: RecordPath,
    @Body() record: JsonObject,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    const object = await this.objects.update(actor, path, { record, replaces: true });
    return object ?? sendCreated(reply, path, await this.service.create(actor, path, record));
  }

  @Put('*')
  @RecordBody()
  replace(
    @Actor() actor: User,
    @ParsedPath() path: RecordPath,
    @Body() record: JsonObject,
    @IfRecordMatches() expected: ExpectedVersions,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return this.update(actor, path, { record, replaces: true, expected }, reply);
  }

  @Patch('*')
  @RecordBody()
  merge(
    @Actor() actor: User,
    @ParsedPath() path: RecordPath,
    @Body() record: JsonObject,
    @IfRecordMatches() expected: ExpectedVersions,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return this.update(actor, path, { record, replaces: false, expected }, reply);
  }

  @Delete('*')
  @IgnoredBody()
  async remove(
    @Actor() actor: User,
    @ParsedPath() path: RecordPath,
    @IfRecordMatches() expected: ExpectedVersions,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return (await this.service.remove(actor, path, expected)) ? {} : sendRecord(reply, undefined);
  }

  private async update(
    actor: User,
    path: RecordPath,
    edit: RecordUpdate,
    reply: FastifyReply,
  ): Promise<JsonObject> {
    const object = await this.objects.update(actor, path, edit);
    return object ?? sendRecord(reply, await this.service.update(actor, path, edit));
  }
}
