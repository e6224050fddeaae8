import { AsyncLocalStorage } from 'node:async_hooks';
import { UseInterceptors } from '@nestjs/common';

/** The way by which a change came in. `system` is background work and the command line. */
export type ChangeSource = 'api' | 'graphql' | 'caldav' | 'mcp' | 'json-server' | 'import' | 'system';

const current = new AsyncLocalStorage<ChangeSource>();

export function getChangeSource(): ChangeSource {
  return current.getStore() ?? 'api';
}

/** Marks every change that `work` makes, however deep in the services. */
export function withChangeSource<T>(source: ChangeSource, work: () => T): T {
  return current.run(source, work);
}

/** The same for a controller's routes. */
export function ChangesFrom(source: ChangeSource): ClassDecorator & MethodDecorator {
  return UseInterceptors({ intercept: (_, next) => withChangeSource(source, () => next.handle()) });
}
