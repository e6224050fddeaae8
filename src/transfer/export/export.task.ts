import { defineTask } from '../../common/workers/task.js';

export const writeFrameTask = defineTask(
  'write-frame',
  async () => (await import('./write-file.js')).writeFrame,
);

export const writeBatchTask = defineTask(
  'write-batch',
  async () => (await import('./write-file.js')).writeBatch,
);

export const sortOutlineTask = defineTask(
  'sort-outline',
  async () => (await import('./outline-order.js')).sortOutline,
);
