import { GraphQLSchemaHost } from '@nestjs/graphql';
import { buildSchema } from 'graphql';
import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann } from '../../../../test/support/samples.js';
import type { AuthenticatedRequest } from '../../../common/http/access.js';
import { InvalidInput } from '../../../common/http/problem.js';
import type { User } from '../../../users/user.entity.js';
import { MAX_TOKENS } from './cost.js';
import { GraphqlService } from './graphql.service.js';
import { LoaderFactory } from './loaders.js';

async function setUp() {
  const schema = buildSchema('type Query { echo(id: Int): Int }');
  const graphql = vi.fn((...[, { id }]: any[]) => id);
  schema.getQueryType()!.getFields().echo!.resolve = graphql;
  const { service, mock } = await createUnit(GraphqlService, {
    provide: GraphQLSchemaHost,
    useValue: { schema },
  });
  const load = {} as ReturnType<LoaderFactory['create']>;
  mock(LoaderFactory).create.calledWith(ann, expect.any(Map)).mockReturnValue(load);
  return { service, graphql, request: { actor: ann } as AuthenticatedRequest<User>, load };
}

describe('GraphqlService', () => {
  it("runs the named operation with the caller's own loaders", async () => {
    const { service, graphql, request, load } = await setUp();
    const query = 'query A { echo(id: 7) } query B { echo(id: 8) }';

    expect(await service.execute(request, { query, operationName: 'A' })).toEqual({ data: { echo: 7 } });
    expect(graphql.mock.calls.map(([, , context]) => context)).toEqual([{ request, load }]);
  });

  it.each([
    ['cannot be read', '{ me', 'invalid_input', 'query cannot be read'],
    ['has two operations and names none', 'query A { a } query B { b }', 'invalid_input', 'must name one'],
    ['has too many tokens', `{ ${'a '.repeat(MAX_TOKENS)}}`, 'query_too_costly', '2000 tokens'],
    ['is too deep', `${'{ a '.repeat(11)}${'}'.repeat(11)}`, 'query_too_deep', '11 levels deep'],
    [
      'costs too much',
      '{ todos(limit: 1000) { items { todos { id } } } }',
      'query_too_costly',
      'query costs',
    ],
  ])('does not run a query that %s', async (_what, query, code, cause) => {
    const { service, graphql, request } = await setUp();

    await expect(service.execute(request, { query })).rejects.toMatchObject({
      status: 400,
      code,
      message: expect.stringContaining(cause),
    });
    expect(graphql).not.toHaveBeenCalled();
  });

  it("reports the schema's complaints as invalid input, each time", async () => {
    const { service, request } = await setUp();
    const unknown = new InvalidInput({ field: 'query', message: 'Cannot query field "a" on type "Query"' });
    const mistyped = { query: 'query ($id: Int) { echo(id: $id) }', variables: { id: 'one' } };

    await expect(service.execute(request, { query: '{ a }' })).rejects.toThrow(unknown);
    await expect(service.execute(request, { query: '{ a }' })).rejects.toThrow(unknown);
    await expect(service.execute(request, mistyped)).rejects.toThrow('Variable "$id" got invalid value');
  });
});
