import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { Account } from '../users/account.model.js';
import { Channel } from './channels/channel.entity.js';
import { PushKey } from './channels/push-subscription.js';
import { ChannelDto, CreateChannelDto, PushKeyDto } from './dto/channel.dto.js';
import { ConfirmDto, ForgotDto, ResetDto } from './dto/link.dto.js';
import { CreateReminderDto, ReminderDto } from './dto/reminder.dto.js';
import {
  CreateWebhookDto,
  DeliveryDto,
  NewWebhookDto,
  UpdateWebhookDto,
  WebhookDto,
} from './dto/webhook.dto.js';
import { DeliveryHealthDto } from './dto/delivery-health.dto.js';
import { Health } from './health/health.js';
import { FollowedLink } from './mail/sent-link.entity.js';
import { Delivery } from './outbox/delivery.entity.js';
import { Reminder } from './reminders/reminder.entity.js';
import { Webhook } from './webhooks/webhook.entity.js';

const STATE = ['id', 'disabledReason', 'health', 'createdAt'] as const;

@Injectable()
export class NotificationProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, CreateReminderDto, Reminder, ignoring('id', 'todoId', 'fireAt'));
      createMap(mapper, Reminder, ReminderDto);

      createMap(mapper, Health, DeliveryHealthDto);

      createMap(mapper, CreateChannelDto, Channel, ignoring(...STATE, 'confirmed', 'active'));
      createMap(mapper, Channel, ChannelDto);
      createMap(mapper, PushKey, PushKeyDto);

      createMap(mapper, CreateWebhookDto, Webhook, ignoring(...STATE, 'secret', 'active'));
      createMap(mapper, UpdateWebhookDto, Webhook, ignoring(...STATE, 'secret'));
      createMap(mapper, Webhook, WebhookDto);
      createMap(mapper, Webhook, NewWebhookDto);
      createMap(
        mapper,
        Delivery,
        DeliveryDto,
        forMember(
          (dto) => dto.id,
          mapFrom(({ uid }) => uid),
        ),
        forMember(
          (dto) => dto.type,
          mapFrom(({ message }) => message.type),
        ),
        forMember(
          (dto) => dto.createdAt,
          mapFrom(({ message }) => message.createdAt),
        ),
      );

      createMap(mapper, ForgotDto, Account, ignoring('disabled', 'password', 'name', 'timeZone', 'role'));
      createMap(mapper, ConfirmDto, FollowedLink, ignoring('password'));
      createMap(mapper, ResetDto, FollowedLink);
    };
  }
}
