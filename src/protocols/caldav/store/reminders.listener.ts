import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../../common/events/events.js';
import { RemindersChanged } from '../../../notifications/reminders/reminder.events.js';
import { LogService } from '../../../sync/log/log.service.js';

/** In the change log: the user's reminders on this todo have changed. */
export const TODO_REMINDERS = 'todo-reminders';

/** A reminder is served as an alarm, but gives its todo no new version. This makes its user's clients sync the todo. */
@Injectable()
export class RemindersListener implements OnModuleInit {
  constructor(
    private readonly log: LogService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(RemindersChanged, ({ userId, todoId }) =>
      this.log.logPrivateChange(userId, TODO_REMINDERS, todoId),
    );
  }
}
