// What each worker thread runs. Every `*.task.ts` is listed here.
import 'reflect-metadata';
import { serveTasks } from './common/workers/job.js';

serveTasks([]);
