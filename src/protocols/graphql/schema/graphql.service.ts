import { Injectable } from '@nestjs/common';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import {
  type DocumentNode,
  execute,
  getOperationAST,
  getVariableValues,
  type GraphQLError,
  type GraphQLSchema,
  OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { getErrorMessage } from '../../../common/config/operator-error.js';
import type { AuthenticatedRequest } from '../../../common/http/access.js';
import { InvalidInput } from '../../../common/http/problem.js';
import type { User } from '../../../users/user.entity.js';
import { formatProblem, formatResolverError } from '../graphql-errors.js';
import type { GraphqlRequestDto } from '../graphql-request.dto.js';
import { checkQueryCost, MAX_TOKENS, tooCostlyError } from './cost.js';
import { LoaderFactory } from './loaders.js';
import { estimateJsonLength, MAX_RESPONSE_SIZE, responseTooLargeError } from './query-budget.js';

@Injectable()
export class GraphqlService {
  /** The latest queries that the schema has accepted. */
  private readonly validQueries = new LRUCache<string, true>({ max: 100 });

  constructor(
    private readonly host: GraphQLSchemaHost,
    private readonly loaders: LoaderFactory,
  ) {}

  get schema(): GraphQLSchema {
    return this.host.schema;
  }

  async execute(
    request: AuthenticatedRequest<User>,
    { query, variables, operationName }: GraphqlRequestDto,
  ): Promise<object> {
    const { schema } = this;
    const [document, variableValues] = [parseQuery(query), variables ?? {}];
    const operation = getOperationAST(document, operationName);
    if (!operation) throw InvalidInput.at('operationName', 'must name one operation of the query');
    const fieldCounts = checkQueryCost(document, operation, variableValues);
    if (!this.validQueries.get(query)) assertNoErrors(validate(schema, document));
    this.validQueries.set(query, true);
    assertNoErrors(
      getVariableValues(schema, operation.variableDefinitions ?? [], variableValues, { maxErrors: 50 })
        .errors,
    );

    const contextValue = { request, load: this.loaders.create(request.actor, fieldCounts) };
    const { data, errors } = await execute({ schema, document, operationName, variableValues, contextValue });
    const response = { data, errors: errors?.map((error) => formatResolverError(error, request)) };
    // Aliases share one text until it is written out, so the size of the response is known only now.
    if (estimateJsonLength(response, MAX_RESPONSE_SIZE) <= MAX_RESPONSE_SIZE) return response;
    const problem = responseTooLargeError();
    if (operation.operation === OperationTypeNode.MUTATION)
      problem.message += ' The mutations have been run.';
    return { data: null, errors: [formatProblem(problem, request)] };
  }
}

function assertNoErrors(errors: readonly GraphQLError[] = []): void {
  if (errors.length > 0)
    throw new InvalidInput(
      ...errors.map(({ message }) => ({ field: 'query', message: message.replace(/\.$/, '') })),
    );
}

function parseQuery(query: string): DocumentNode {
  try {
    return parse(query, { maxLexicalTokens: MAX_TOKENS });
  } catch (error) {
    if (getErrorMessage(error).includes(`${MAX_TOKENS} tokens`))
      throw tooCostlyError(`The query has more than ${MAX_TOKENS} tokens.`);
    throw InvalidInput.at('query', `cannot be read: ${getErrorMessage(error).replace(/\.$/, '')}`);
  }
}
