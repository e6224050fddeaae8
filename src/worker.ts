// What each worker thread runs. Every `*.task.ts` is listed here.
import 'reflect-metadata';
import { serveTasks } from './common/workers/job.js';
import { sortOutlineTask, writeBatchTask, writeFrameTask } from './transfer/export/export.task.js';
import { parseImportTask } from './transfer/import/import.task.js';
import { parseUpdateTask } from './transfer/update/update.task.js';

serveTasks([parseImportTask, parseUpdateTask, sortOutlineTask, writeBatchTask, writeFrameTask]);
