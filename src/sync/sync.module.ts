import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { CommentsModule } from '../comments/comments.module.js';
import { Idempotency } from '../common/http/idempotent.js';
import { ListsModule } from '../lists/lists.module.js';
import { TodosModule } from '../todos/todos.module.js';
import { FeedService } from './feed/feed.service.js';
import { Answer } from './idempotency/answer.entity.js';
import { AnswersRepository } from './idempotency/answers.repository.js';
import { IdempotencyService } from './idempotency/idempotency.service.js';
import { LiveService } from './live/live.service.js';
import { LogEntry } from './log/log-entry.entity.js';
import { LogRepository } from './log/log.repository.js';
import { LogService } from './log/log.service.js';
import { SyncController } from './sync.controller.js';
import { SyncProfile } from './sync.profile.js';

/** Global, so that the routes of earlier features can be Idempotent. */
@Global()
@Module({
  imports: [
    AuthModule,
    ListsModule,
    TodosModule,
    CommentsModule,
    TypeOrmModule.forFeature([Answer, LogEntry]),
  ],
  controllers: [SyncController],
  providers: [
    { provide: Idempotency, useClass: IdempotencyService },
    AnswersRepository,
    FeedService,
    LiveService,
    LogRepository,
    LogService,
    SyncProfile,
  ],
  exports: [Idempotency],
})
export class SyncModule {}
