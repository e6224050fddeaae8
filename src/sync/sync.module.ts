import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { CommentsModule } from '../comments/comments.module.js';
import { ListsModule } from '../lists/lists.module.js';
import { TodosModule } from '../todos/todos.module.js';
import { Answer } from './answer.entity.js';
import { AnswersRepository } from './answers.repository.js';
import { FeedService } from './feed.service.js';
import { IdempotencyInterceptor } from './idempotency.interceptor.js';
import { LiveService } from './live.service.js';
import { LogEntry } from './log-entry.entity.js';
import { LogRepository } from './log.repository.js';
import { LogService } from './log.service.js';
import { SyncController } from './sync.controller.js';
import { SyncProfile } from './sync.profile.js';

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
    { provide: APP_INTERCEPTOR, useClass: IdempotencyInterceptor },
    AnswersRepository,
    FeedService,
    LiveService,
    LogRepository,
    LogService,
    SyncProfile,
  ],
})
export class SyncModule {}
