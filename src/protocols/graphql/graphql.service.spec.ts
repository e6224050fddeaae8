import { describe, expect, it, vi } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { ann } from '../../../test/support/samples.js';
import type { Admitted } from '../../common/http/access.js';
import { InvalidInput } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';
import { MAX_TOKENS } from './cost.js';
import { GraphqlService } from './graphql.service.js';
import { LoaderFactory } from './loaders.js';

async function setUp() {
  const { service, mock } = await unit(GraphqlService);
  const load = {} as ReturnType<LoaderFactory['create']>;
  mock(LoaderFactory).create.calledWith(ann, expect.any(Map)).mockReturnValue(load);
  const graphql = vi.fn();
  const request = { actor: ann, server: { graphql } } as unknown as Admitted<User>;
  return { service, graphql, request, load };
}

describe('GraphqlService', () => {
  it("runs the named operation with the caller's own loaders", async () => {
    const { service, graphql, request, load } = await setUp();
    graphql.mockResolvedValue({ data: { me: { id: 7 } } });
    const query = 'query A { me { id } } query B { lists { id } }';

    expect(await service.execute(request, { query, operationName: 'A' })).toEqual({
      data: { me: { id: 7 } },
    });
    expect(graphql).toHaveBeenCalledExactlyOnceWith(query, { request, load }, {}, 'A');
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

  it("reports the schema's complaints as invalid input, and passes any other failure on", async () => {
    const { service, graphql, request } = await setUp();
    const fault = new Error('Out of order');
    graphql.mockRejectedValueOnce({
      code: 'MER_ERR_GQL_VALIDATION',
      errors: [{ message: 'No such field.' }],
    });
    graphql.mockRejectedValueOnce(fault);

    await expect(service.execute(request, { query: '{ a }' })).rejects.toThrow(
      new InvalidInput({ field: 'query', message: 'No such field' }),
    );
    await expect(service.execute(request, { query: '{ a }' })).rejects.toBe(fault);
  });
});
