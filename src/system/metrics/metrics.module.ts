import { Module } from '@nestjs/common';
import { NotificationsModule } from '../../notifications/notifications.module.js';
import { SyncModule } from '../../sync/sync.module.js';
import { MetricsController } from './metrics.controller.js';
import { Metrics } from './metrics.js';

@Module({
  imports: [SyncModule, NotificationsModule],
  controllers: [MetricsController],
  providers: [Metrics],
})
export class MetricsModule {}
