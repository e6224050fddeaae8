import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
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
import {
  CreateWebhookDto,
  DeliveryDto,
  NewWebhookDto,
  UpdateWebhookDto,
  WebhookDto,
} from '../dto/webhook.dto.js';
import { Delivery } from '../outbox/delivery.entity.js';
import { Webhook } from './webhook.entity.js';
import { WebhooksService } from './webhooks.service.js';

@Controller('webhooks')
@Access('no-key')
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Get()
  @Operation('List your webhooks')
  @MappedPage(Webhook, WebhookDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<Webhook>> {
    return this.webhooks.list(actor, query);
  }

  @Post()
  @Operation('Create a webhook', 404, 409)
  @Idempotent()
  @MappedResponse(Webhook, NewWebhookDto, 201)
  create(
    @Actor() actor: User,
    @MappedBody(CreateWebhookDto, Webhook) draft: Partial<Webhook>,
  ): Promise<Webhook> {
    return this.webhooks.create(actor, draft);
  }

  @Patch(':id')
  @Operation('Change a webhook, or turn it on or off', 404)
  @MappedResponse(Webhook, WebhookDto)
  update(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(UpdateWebhookDto, Webhook) changes: Partial<Webhook>,
  ): Promise<Webhook> {
    return this.webhooks.update(actor, id, changes);
  }

  @Delete(':id')
  @Operation('Delete a webhook', 404)
  @EmptyResponse()
  remove(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.webhooks.remove(actor, id);
  }

  @Get(':id/deliveries')
  @Operation("List a webhook's deliveries, the latest 100 by default", 404)
  @MappedPage(Delivery, DeliveryDto)
  deliveries(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Paging() query: PageQuery,
  ): Promise<Page<Delivery>> {
    return this.webhooks.listDeliveries(actor, id, query);
  }
}
