import { type DynamicModule, Global, Module } from '@nestjs/common';
import { UploadQueue } from '../http/upload-queue.js';
import { Workers } from './workers.js';

@Global()
@Module({})
export class WorkersModule {
  /** `script` is what each thread runs. */
  static with(script: URL): DynamicModule {
    return {
      module: WorkersModule,
      providers: [{ provide: Workers, useFactory: () => new Workers(script) }, UploadQueue],
      exports: [Workers, UploadQueue],
    };
  }
}
