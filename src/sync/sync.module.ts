import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { CommentsModule } from '../comments/comments.module.js';
import { Idempotency } from '../common/http/idempotent.js';
import { ListsModule } from '../lists/lists.module.js';
import { TodosModule } from '../todos/todos.module.js';
import { Answer } from './answer.entity.js';
import { AnswersRepository } from './answers.repository.js';
import { FeedService } from './feed.service.js';
import { IdempotencyService } from './idempotency.service.js';
import { LiveService } from './live.service.js';
import { LogEntry } from './log-entry.entity.js';
import { LogRepository } from './log.repository.js';
import { LogService } from './log.service.js';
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
