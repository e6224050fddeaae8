import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { CommentsModule } from '../comments/comments.module.js';
import { ListsModule } from '../lists/lists.module.js';
import { TodosModule } from '../todos/todos.module.js';
import { UsersModule } from '../users/users.module.js';
import { ChannelSender } from './channels/channel-sender.js';
import { Channel } from './channels/channel.entity.js';
import { ChannelsController } from './channels/channels.controller.js';
import { ChannelsRepository } from './channels/channels.repository.js';
import { ChannelsService } from './channels/channels.service.js';
import { NoticeTransport } from './channels/notice-transport.js';
import { NoticesService } from './channels/notices.service.js';
import { PushRequestBuilder } from './channels/push-request-builder.js';
import { InvitationMailListener } from './invitations/invitation-mail.listener.js';
import { InvitationSender } from './invitations/invitation-sender.js';
import { ConfirmationController } from './mail/confirmation.controller.js';
import { EmailChangedListener } from './mail/email-changed.listener.js';
import { EmailConfirmationService } from './mail/email-confirmation.service.js';
import { LinkSender } from './mail/link-sender.js';
import { LinkTokensService } from './mail/link-tokens.service.js';
import { LinksController } from './mail/links.controller.js';
import { LinksRepository } from './mail/links.repository.js';
import { LinksService } from './mail/links.service.js';
import { Mailer } from './mail/mailer.js';
import { OldAddressSender } from './mail/old-address-sender.js';
import { PasswordResetService } from './mail/password-reset.service.js';
import { SentLink } from './mail/sent-link.entity.js';
import { NotificationProfile } from './notification.profile.js';
import { AddressGuard } from './outbound/address-guard.js';
import { HttpSender } from './outbound/http-sender.js';
import { NameResolver } from './outbound/name-resolver.js';
import { Site } from './outbound/site.js';
import { HealthRepository } from './health/health.repository.js';
import { HealthService } from './health/health.service.js';
import { BacklogLimitService } from './outbox/backlog-limit.service.js';
import { Delivery } from './outbox/delivery.entity.js';
import { DispatchService } from './outbox/dispatch.service.js';
import { Message } from './outbox/message.entity.js';
import { OutboxRepository } from './outbox/outbox.repository.js';
import { OutboxService } from './outbox/outbox.service.js';
import { RelevanceService } from './outbox/relevance.service.js';
import { DueRemindersService } from './reminders/due-reminders.service.js';
import { ReminderEffectsService } from './reminders/reminder-effects.service.js';
import { Reminder } from './reminders/reminder.entity.js';
import { RemindersController } from './reminders/reminders.controller.js';
import { RemindersRepository } from './reminders/reminders.repository.js';
import { RemindersService } from './reminders/reminders.service.js';
import { WebhookEventsService } from './webhooks/webhook-events.service.js';
import { WebhookSender } from './webhooks/webhook-sender.js';
import { Webhook } from './webhooks/webhook.entity.js';
import { WebhooksController } from './webhooks/webhooks.controller.js';
import { WebhooksRepository } from './webhooks/webhooks.repository.js';
import { WebhooksService } from './webhooks/webhooks.service.js';

@Module({
  imports: [
    UsersModule,
    AuthModule,
    ListsModule,
    TodosModule,
    CommentsModule,
    TypeOrmModule.forFeature([Channel, Delivery, Message, Reminder, SentLink, Webhook]),
  ],
  controllers: [
    ChannelsController,
    ConfirmationController,
    LinksController,
    RemindersController,
    WebhooksController,
  ],
  providers: [
    AddressGuard,
    BacklogLimitService,
    ChannelSender,
    ChannelsRepository,
    ChannelsService,
    DispatchService,
    DueRemindersService,
    EmailChangedListener,
    EmailConfirmationService,
    HealthRepository,
    HealthService,
    HttpSender,
    InvitationMailListener,
    InvitationSender,
    LinkSender,
    LinksRepository,
    LinksService,
    LinkTokensService,
    Mailer,
    NameResolver,
    NoticesService,
    NoticeTransport,
    NotificationProfile,
    OldAddressSender,
    OutboxRepository,
    OutboxService,
    PasswordResetService,
    PushRequestBuilder,
    RelevanceService,
    ReminderEffectsService,
    RemindersRepository,
    RemindersService,
    Site,
    WebhookSender,
    WebhookEventsService,
    WebhooksRepository,
    WebhooksService,
  ],
  exports: [DispatchService, OutboxService, RemindersService],
})
export class NotificationsModule {}
