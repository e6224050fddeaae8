import { classes } from '@automapper/classes';
import { createMapper, type Mapper } from '@automapper/core';
import { mock } from 'vitest-mock-extended';
import type { Transactions } from '../../src/common/database/transactions.js';
import { withoutAbsent } from '../../src/common/mapping/mapping.module.js';

/** A mock that throws on any call nobody stubbed. */
export function strictMock<T>() {
  return mock<T>(undefined, {
    fallbackMockImplementation: () => {
      throw new Error('This call was not stubbed.');
    },
  });
}

/** Transactions that simply run their work. */
export const noTransactions = { run: (work: () => unknown) => work() } as Transactions;

/** The real mapper with these profiles. They register a microtask late, hence the promise. */
export async function mapperWith(...profiles: (new (mapper: Mapper) => unknown)[]) {
  const mapper = createMapper({ strategyInitializer: classes({ postMap: withoutAbsent }) });
  for (const Profile of profiles) new Profile(mapper);
  await Promise.resolve();
  return { mapper };
}
