import 'reflect-metadata';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { DestinationStream } from 'pino';
import { FileWatcher } from './common/config/file-watcher.js';
import { Settings } from './common/config/settings.js';
import { Clock, withClock } from './common/time/clock.js';
import { createApp } from './create-app.js';
import { loadScenarioFile } from './system/workbench/scenario/scenario-file.js';
import { parseScenario } from './system/workbench/scenario/scenario.js';
import { WorkbenchModule } from './system/workbench/workbench.module.js';
import { WorkbenchService } from './system/workbench/workbench.service.js';

/** A Tickbox to build a front end against. `scenario` is the path of a file, or what to start with. */
export async function createWorkbench(
  settings: Settings,
  scenario: { path: string } | { content: unknown } | 'demo',
  logTo?: DestinationStream,
): Promise<NestFastifyApplication> {
  const clock = new Clock();
  const app = await withClock(clock, () => createApp(settings, logTo, WorkbenchModule.with(clock)));
  const workbench = app.get(WorkbenchService);
  try {
    if (scenario === 'demo') await workbench.load(scenario);
    else if ('content' in scenario) await workbench.load(parseScenario(scenario.content));
    else {
      const load = (): Promise<void> => loadScenarioFile(scenario.path, (content) => workbench.load(content));
      await load();
      if (settings.watch) app.get(FileWatcher).watch(scenario.path, load);
    }
    return app;
  } catch (error) {
    await app.close();
    throw error;
  }
}
