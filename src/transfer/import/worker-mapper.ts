import { classes } from '@automapper/classes';
import { createMapper, type Mapper } from '@automapper/core';
import { withoutAbsent } from '../../common/mapping/mapping.module.js';
import { TodoProfile } from '../../todos/todo.profile.js';
import { TransferProfile } from '../transfer.profile.js';

/** A worker thread has no Nest app, so it makes its own mapper from the app's profiles. */
export async function createWorkerMapper(): Promise<Mapper> {
  const mapper = createMapper({ strategyInitializer: classes({ postMap: withoutAbsent }) });
  new TodoProfile(mapper);
  new TransferProfile(mapper);
  // A profile registers its mappings a microtask late.
  await Promise.resolve();
  return mapper;
}
