import type { Provider } from '@nestjs/common';
import { Workers } from '../../src/common/workers/workers.js';

/** The real `Workers`, which under Vitest runs each task on the calling thread. */
export const inlineWorkers: Provider = {
  provide: Workers,
  useFactory: () => new Workers(new URL('../../src/worker.ts', import.meta.url)),
};
