import { Body, Controller, Delete, Get, Patch, Post, Put, Res, SetMetadata } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { assertUnconditional, CONDITIONAL, type Expected, IfMatch } from '../../common/http/preconditions.js';
import { AnyQuery } from '../../common/mapping/undeclared-query.guard.js';
import type { JsonObject } from '../../common/text/json.js';
import type { User } from '../../users/user.entity.js';
import { type Address, Addressed, MOUNT } from './http/address.js';
import { sendCreated, sendListing, sendRecord } from './http/answers.js';
import { IgnoredBody, RecordBody } from './http/record-body.js';
import { JsonServerService } from './json-server.service.js';

/** Collections are the caller's own, and paths ignore case, so one wildcard stands for them all. */
@Controller(MOUNT)
@Access('user')
@AnyQuery()
@ApiExcludeController()
export class JsonServerController {
  constructor(private readonly service: JsonServerService) {}

  @Get(['', '*'])
  @SetMetadata(CONDITIONAL, true)
  async read(
    @Actor() actor: User,
    @Addressed() address: Address,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<unknown> {
    if (address.id === undefined) assertUnconditional(reply.request);
    if (address.collection === '') return this.service.index(actor, address);
    if (address.id !== undefined) return sendRecord(reply, await this.service.get(actor, address));
    return sendListing(reply, address, await this.service.list(actor, address));
  }

  @Post('*')
  @Idempotent()
  @RecordBody()
  async create(
    @Actor() actor: User,
    @Addressed() address: Address,
    @Body() record: JsonObject,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return sendCreated(reply, address, await this.service.create(actor, address, record));
  }

  @Put('*')
  @RecordBody()
  async replace(
    @Actor() actor: User,
    @Addressed() address: Address,
    @Body() record: JsonObject,
    @IfMatch() expected: Expected,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return sendRecord(reply, await this.service.change(actor, address, { record, replaces: true, expected }));
  }

  @Patch('*')
  @RecordBody()
  async merge(
    @Actor() actor: User,
    @Addressed() address: Address,
    @Body() record: JsonObject,
    @IfMatch() expected: Expected,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return sendRecord(
      reply,
      await this.service.change(actor, address, { record, replaces: false, expected }),
    );
  }

  @Delete('*')
  @IgnoredBody()
  async remove(
    @Actor() actor: User,
    @Addressed() address: Address,
    @IfMatch() expected: Expected,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<JsonObject> {
    return sendRecord(
      reply,
      (await this.service.remove(actor, address, expected)) ? { record: {} } : undefined,
    );
  }
}
