import type { Mapper } from '@automapper/core';
import { getMapperToken } from '@automapper/nestjs';
import type { Abstract, Provider, Type } from '@nestjs/common';
import { PARAMTYPES_METADATA, SELF_DECLARED_DEPS_METADATA } from '@nestjs/common/constants.js';
import { Test } from '@nestjs/testing';
import { MappingModule } from '../../src/common/mapping/mapping.module.js';
import { mockInfrastructure, mockOf, published, strictMock } from './mocks.js';

/**
 * Builds a service with no database: `createUnit(NotesService, { provide: getRepositoryToken(Note), useValue: notes })`.
 *
 * - The service's repository class is real when you give the TypeORM repository that it injects.
 * - Any other dependency that you do not list is a mock that throws until you stub it. `mock(ListsService)` gives it.
 * - `mapper` is the real AutoMapper, with the profiles that you list.
 * - A transaction just runs its work. Events reach their listeners, and are recorded in `published`.
 * - Scheduled jobs run only when you call `runScheduledJobs(module)`.
 */
export async function createUnit<T>(service: Type<T>, ...providers: Provider[]) {
  const listed = [service, ...providers];
  // Nest asks once for each class that takes the token, and they must share one mock.
  const mocks = new Map<unknown, unknown>();
  const module = await Test.createTestingModule({
    imports: [MappingModule],
    providers: [...mockInfrastructure, ...findRepositories(listed), ...listed],
  })
    .useMocker((token) => mocks.get(token) ?? mocks.set(token, strictMock()).get(token))
    .compile();
  return {
    module,
    service: module.get(service),
    mapper: module.get<Mapper>(getMapperToken()),
    published: published(module),
    mock: <M>(token: Type<M> | Abstract<M>) => mockOf(module, token),
  };
}

/** The repository classes that these providers take, and whose TypeORM repository is among the providers. */
function findRepositories(providers: Provider[]): Type[] {
  const tokens: unknown[] = providers.map((provider) =>
    'provide' in provider ? provider.provide : provider,
  );
  return providers
    .flatMap((provider): (Type | undefined)[] => Reflect.getMetadata(PARAMTYPES_METADATA, provider) ?? [])
    .filter((type): type is Type => Boolean(type?.name.endsWith('Repository')) && !tokens.includes(type))
    .filter((type) => listInjectedTokens(type).some((token) => tokens.includes(token)));
}

/** What a constructor names with `@Inject()`, which `@InjectRepository()` calls. */
function listInjectedTokens(type: Type): unknown[] {
  const injected: { param: unknown }[] = Reflect.getMetadata(SELF_DECLARED_DEPS_METADATA, type) ?? [];
  return injected.map(({ param }) => param);
}
