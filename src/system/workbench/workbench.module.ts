import { type DynamicModule, Module } from '@nestjs/common';
import { Clock } from '../../common/time/clock.js';
import { AuthModule } from '../../auth/auth.module.js';
import { CommentsModule } from '../../comments/comments.module.js';
import { ListsModule } from '../../lists/lists.module.js';
import { MailCatcher } from '../../notifications/mail/mail-catcher.js';
import { NotificationsModule } from '../../notifications/notifications.module.js';
import { TodosModule } from '../../todos/todos.module.js';
import { UsersModule } from '../../users/users.module.js';
import { ColleaguesController } from './colleagues.controller.js';
import { Faults } from './faults/faults.js';
import { PageController } from './page.controller.js';
import { RequestLog } from './requests/request-log.js';
import { WorkbenchHooks } from './requests/workbench-hooks.js';
import { ResetService } from './reset/reset.service.js';
import { SnapshotsRepository } from './reset/snapshots.repository.js';
import { ScenarioSeeder } from './scenario/scenario-seeder.js';
import { TodoSeeder } from './scenario/todo-seeder.js';
import { WorkbenchController } from './workbench.controller.js';
import { WorkbenchService } from './workbench.service.js';

@Module({
  imports: [UsersModule, AuthModule, ListsModule, TodosModule, CommentsModule, NotificationsModule],
  controllers: [ColleaguesController, PageController, WorkbenchController],
  providers: [
    Faults,
    MailCatcher,
    RequestLog,
    ResetService,
    ScenarioSeeder,
    SnapshotsRepository,
    TodoSeeder,
    WorkbenchHooks,
    WorkbenchService,
  ],
  exports: [MailCatcher],
})
export class WorkbenchModule {
  /** Global, so that the Mailer finds the MailCatcher. */
  static with(clock: Clock): DynamicModule {
    return { module: WorkbenchModule, global: true, providers: [{ provide: Clock, useValue: clock }] };
  }
}
