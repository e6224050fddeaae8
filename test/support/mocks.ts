import { classes } from '@automapper/classes';
import { createMapper, type Mapper } from '@automapper/core';
import type { Abstract, ModuleMetadata, Provider, Type } from '@nestjs/common';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { Test, type TestingModule } from '@nestjs/testing';
import { onTestFinished } from 'vitest';
import { mock, type MockProxy } from 'vitest-mock-extended';
import { Transactions } from '../../src/common/database/transactions.js';
import { Events } from '../../src/common/events/events.js';
import { Schedule } from '../../src/common/events/schedule.js';
import { getRequest } from '../../src/common/http/access.js';
import { ProblemFilter } from '../../src/common/http/problem.filter.js';
import { MappingModule, withoutAbsent } from '../../src/common/mapping/mapping.module.js';
import type { Todo } from '../../src/todos/todo.entity.js';
import type { TodoWriter } from '../../src/todos/writing/todo-writer.js';

/** Nest looks for these on every provider. */
const HOOKS = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** A mock that throws on any call nobody stubbed. Also for `useMocker`. */
export function strictMock<T>() {
  const hooks = Object.fromEntries(HOOKS.map((hook) => [hook, undefined]));
  return mock<T>(hooks as never, {
    fallbackMockImplementation: () => {
      throw new Error('This call was not stubbed.');
    },
  });
}

/** The mock that a testing module holds for a class. */
export function mockOf<T>(module: TestingModule, token: Type<T> | Abstract<T>) {
  return module.get<T, MockProxy<T>>(token);
}

/** Real events, which also keeps them. */
export class RecordedEvents extends Events {
  readonly published: object[] = [];

  override publish(event: object) {
    this.published.push(event);
    return super.publish(event);
  }
}

/** Scheduled jobs that run only when a test says. */
export class ManualSchedule {
  private readonly jobs: (() => Promise<unknown>)[] = [];

  every(_interval: number, _name: string, run: () => Promise<unknown>) {
    this.jobs.push(run);
  }

  async runAll() {
    for (const run of this.jobs) await run();
  }
}

/** What nearly every service takes, with no database: a transaction simply runs its work. */
export const mockInfrastructure: Provider[] = [
  {
    provide: Transactions,
    useFactory: () => new Transactions({ write: (work: (session: object) => unknown) => work({}) } as never),
  },
  { provide: Events, useClass: RecordedEvents },
  { provide: Schedule, useClass: ManualSchedule },
];

export const published = (module: TestingModule) => module.get<Events, RecordedEvents>(Events).published;

/** Serves controllers with no socket, to a user whom no guard has to find. Call it with `app.inject`. */
export async function serveAs(actor: object, metadata: ModuleMetadata) {
  const module = await Test.createTestingModule({
    ...metadata,
    imports: [MappingModule, ...(metadata.imports ?? [])],
  })
    .useMocker(strictMock)
    .compile();
  const app = module.createNestApplication<NestFastifyApplication>(new FastifyAdapter(), { logger: false });
  app.useGlobalFilters(new ProblemFilter());
  app.useGlobalGuards({
    canActivate: (context) =>
      Boolean(Object.assign(getRequest(context), { actor, credential: { kind: 'sign-in' } })),
  });
  onTestFinished(() => app.close());
  await app.init();
  return { app, module };
}

/** The real mapper with these profiles. They register a microtask late, hence the promise. */
export async function mapperWith(...profiles: (new (mapper: Mapper) => unknown)[]) {
  const mapper = createMapper({ strategyInitializer: classes({ postMap: withoutAbsent }) });
  for (const Profile of profiles) new Profile(mapper);
  await Promise.resolve();
  return { mapper };
}

/** Runs the jobs that the module's services scheduled when it was initialised. */
export const runScheduledJobs = (module: TestingModule) => module.get(Schedule).runAll();

/** Stubs a writer's updates, and gives what they change by todo id, however the calls are grouped or ordered. */
export function recordChanges(writer: MockProxy<TodoWriter>) {
  const changed: Record<number, Partial<Todo>> = {};
  writer.update.mockImplementation((_actorId, todo, changes) => {
    changed[todo.id] = { ...changed[todo.id], ...changes };
    return Promise.resolve({ ...todo, ...changes });
  });
  writer.updateAll.mockImplementation((_actorId, nodes, changes) => {
    for (const { id } of nodes) changed[id] = { ...changed[id], ...changes };
    return Promise.resolve();
  });
  return changed;
}

/** What a mocked generator gives. */
export async function* yielding<T>(...values: T[]) {
  for (const value of values) yield await Promise.resolve(value);
}
