import { Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { type Page, PageQuery } from '../../common/http/paging.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { ChannelDto, CreateChannelDto, PushKeyDto } from '../dto/channel.dto.js';
import { Channel } from './channel.entity.js';
import { ChannelsService } from './channels.service.js';
import { PushRequestBuilder } from './push-request-builder.js';
import { PushKey } from './push-subscription.js';

@Controller('channels')
@Access('no-key')
export class ChannelsController {
  constructor(
    private readonly channels: ChannelsService,
    private readonly push: PushRequestBuilder,
  ) {}

  @Get()
  @Operation('List where you are told of reminders, assignments and invitations')
  @MappedPage(Channel, ChannelDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<Channel>> {
    return this.channels.list(actor, query);
  }

  @Get('push-key')
  @Operation('Read the key with which a browser subscribes to push')
  @MappedResponse(PushKey, PushKeyDto)
  pushKey(): Promise<PushKey> {
    return this.push.getPublicKey();
  }

  @Post()
  @Operation('Add a channel', 409)
  @Idempotent()
  @MappedResponse(Channel, ChannelDto, 201)
  create(@Actor() actor: User, @MappedBody(CreateChannelDto, Channel) draft: Channel): Promise<Channel> {
    return this.channels.create(actor, draft);
  }

  @Post(':id/test')
  @Operation('Send a test through a channel', 404, 409)
  @Idempotent()
  @EmptyResponse(202)
  test(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.channels.test(actor, id);
  }

  @Delete(':id')
  @Operation('Delete a channel', 404)
  @EmptyResponse()
  remove(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.channels.remove(actor, id);
  }
}
