import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { Idempotency } from '../common/http/idempotent.js';
import { FeedService } from './feed/feed.service.js';
import { AnswerTally } from './idempotency/answer-tally.entity.js';
import { Answer } from './idempotency/answer.entity.js';
import { AnswersRepository } from './idempotency/answers.repository.js';
import { IdempotencyService } from './idempotency/idempotency.service.js';
import { LiveService } from './live/live.service.js';
import { Backlog } from './log/backlog.entity.js';
import { BacklogRepository } from './log/backlog.repository.js';
import { BacklogService } from './log/backlog.service.js';
import { Floor, LogEntry } from './log/log-entry.entity.js';
import { LogReader } from './log/log-reader.service.js';
import { LogRetentionService } from './log/log-retention.service.js';
import { LogWriterRepository } from './log/log-writer.repository.js';
import { LogRepository } from './log/log.repository.js';
import { LogService } from './log/log.service.js';
import { SyncController } from './sync.controller.js';
import { SyncProfile } from './sync.profile.js';

/** Global, so that the routes of earlier features can be Idempotent. */
@Global()
@Module({
  imports: [AuthModule, TypeOrmModule.forFeature([Answer, AnswerTally, Backlog, Floor, LogEntry])],
  controllers: [SyncController],
  providers: [
    { provide: Idempotency, useClass: IdempotencyService },
    AnswersRepository,
    BacklogRepository,
    BacklogService,
    FeedService,
    LiveService,
    LogReader,
    LogRepository,
    LogRetentionService,
    LogService,
    LogWriterRepository,
    SyncProfile,
  ],
  exports: [FeedService, LiveService, Idempotency, LogReader, LogService],
})
export class SyncModule {}
