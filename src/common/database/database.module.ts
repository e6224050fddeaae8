import { Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { DataSourceOptions } from 'typeorm';
import { isPostgres } from '../config/database-location.js';
import { Settings } from '../config/settings.js';
import { Engine } from './engine.js';
import { Installation, InstallationValue } from './installation.js';
import { PostgresEngine } from './postgres/postgres-engine.js';
import { PreparedSql } from './prepared/prepared-sql.js';
import { ScheduledBackups } from './sqlite/scheduled-backups.js';
import { SqliteEngine } from './sqlite/sqlite-engine.js';
import { Transactions } from './transactions.js';

@Global()
@Module({
  providers: [
    {
      provide: Engine,
      inject: [Settings],
      useFactory: (settings: Settings) =>
        isPostgres(settings.database) ? new PostgresEngine(settings) : new SqliteEngine(settings),
    },
    Transactions,
  ],
  exports: [Engine, Transactions],
})
class EngineModule implements OnApplicationShutdown {
  constructor(
    private readonly engine: Engine,
    private readonly transactions: Transactions,
  ) {}

  async onApplicationShutdown(): Promise<void> {
    await this.transactions.close();
    await this.engine.close();
  }
}

/** Entities join through `TypeOrmModule.forFeature`, as in any Nest app. */
@Global()
@Module({
  providers: [Installation, PreparedSql, ScheduledBackups],
  exports: [Installation, PreparedSql, ScheduledBackups],
  imports: [
    TypeOrmModule.forFeature([InstallationValue]),
    TypeOrmModule.forRootAsync({
      imports: [EngineModule],
      inject: [Engine, Transactions],
      useFactory: (engine: Engine, transactions: Transactions) => ({
        autoLoadEntities: true,
        toRetry: () => false,
        // dataSourceFactory cannot inject, so what it needs travels in the options.
        extra: { engine, transactions },
      }),
      dataSourceFactory: async (options) => {
        const { entities, extra } = options as Omit<DataSourceOptions, 'extra'> & {
          extra: { engine: Engine; transactions: Transactions };
        };
        return extra.transactions.attach(await extra.engine.open(entities));
      },
    }),
  ],
})
export class DatabaseModule {}
