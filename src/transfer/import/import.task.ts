import { defineTask } from '../../common/workers/task.js';

export const parseImportTask = defineTask(
  'parse-import',
  async () => (await import('./parse-import.js')).parseImport,
);
