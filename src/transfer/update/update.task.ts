import { defineTask } from '../../common/workers/task.js';

export const parseUpdateTask = defineTask(
  'parse-update',
  async () => (await import('./parse-update.js')).parseUpdate,
);
