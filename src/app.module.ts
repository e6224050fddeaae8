import { extname } from 'node:path';
import { type DynamicModule, Module } from '@nestjs/common';
import { AuthModule } from './auth/auth.module.js';
import { CommentsModule } from './comments/comments.module.js';
import { ConfigModule } from './common/config/config.module.js';
import type { Settings } from './common/config/settings.js';
import { DatabaseModule } from './common/database/database.module.js';
import { EventsModule } from './common/events/events.module.js';
import { MappingModule } from './common/mapping/mapping.module.js';
import { WorkersModule } from './common/workers/workers.module.js';
import { ListsModule } from './lists/lists.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { CaldavModule } from './protocols/caldav/caldav.module.js';
import { GraphqlModule } from './protocols/graphql/graphql.module.js';
import { JsonServerModule } from './protocols/json-server/json-server.module.js';
import { McpModule } from './protocols/mcp/mcp.module.js';
import { SyncModule } from './sync/sync.module.js';
import { MetricsModule } from './system/metrics/metrics.module.js';
import { SystemModule } from './system/system.module.js';
import { TodosModule } from './todos/todos.module.js';
import { TransferModule } from './transfer/transfer.module.js';
import { UsersModule } from './users/users.module.js';

/** `worker.js` in a build, and `worker.ts` under Vitest. */
const WORKER_SCRIPT = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

@Module({
  imports: [
    DatabaseModule,
    EventsModule,
    MappingModule,
    WorkersModule.with(WORKER_SCRIPT),
    SystemModule,
    UsersModule,
    AuthModule,
    ListsModule,
    TodosModule,
    CommentsModule,
    SyncModule,
    TransferModule,
    NotificationsModule,
    GraphqlModule,
    JsonServerModule,
    McpModule,
    MetricsModule,
    CaldavModule,
  ],
})
export class AppModule {
  static with(settings: Settings, ...modules: DynamicModule[]): DynamicModule {
    return { module: AppModule, imports: [ConfigModule.with(settings), ...modules] };
  }
}
