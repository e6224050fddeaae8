import {
  BooleanField,
  EnumField,
  IdField,
  InstantField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { CompleteType, PartialType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { DELIVERY_STATUSES } from '../outbox/delivery.entity.js';
import { EVENT_TYPES, type EventType } from '../webhooks/webhook.entity.js';
import { DeliveryHealthDto } from './delivery-health.dto.js';
import { UrlField } from './url-field.js';

export class CreateWebhookDto {
  @UrlField()
  url!: string;

  @EnumField(EVENT_TYPES, { optional: true, array: EVENT_TYPES.length, description: 'By default, all' })
  events?: EventType[];

  @IdField({
    optional: true,
    nullable: true,
    example: null,
    description: 'By default, every list that you can see',
  })
  listId?: number | null;
}

export class UpdateWebhookDto extends PartialType(CreateWebhookDto) {
  @BooleanField({ optional: true })
  active?: boolean;
}

@EchoedTo(CreateWebhookDto, UpdateWebhookDto)
export class WebhookDto extends CompleteType(UpdateWebhookDto) {
  @IdField()
  id!: number;

  @TextField({ nullable: true, description: 'Why Tickbox turned it off' })
  disabledReason!: string | null;

  @ObjectField(() => DeliveryHealthDto)
  health!: DeliveryHealthDto;

  @InstantField()
  createdAt!: string;
}

export class NewWebhookDto extends WebhookDto {
  @TextField({ description: 'Signs every delivery. Shown this once' })
  secret!: string;
}

export class DeliveryDto {
  @TextField({ description: 'Its `webhook-id` header' })
  id!: string;

  @EnumField(EVENT_TYPES)
  type!: string;

  @EnumField(DELIVERY_STATUSES)
  status!: string;

  @IntegerField()
  tries!: number;

  @TextField({ nullable: true })
  lastError!: string | null;

  @InstantField({ nullable: true, description: 'When it will be tried next' })
  nextAt!: string | null;

  @InstantField()
  createdAt!: string;
}
