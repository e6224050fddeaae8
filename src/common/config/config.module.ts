import { type DynamicModule, Module } from '@nestjs/common';
import { FileWatcher } from './file-watcher.js';
import { Settings } from './settings.js';

@Module({})
export class ConfigModule {
  static with(settings: Settings): DynamicModule {
    return {
      module: ConfigModule,
      global: true,
      providers: [{ provide: Settings, useValue: settings }, FileWatcher],
      exports: [Settings],
    };
  }
}
