import { Injectable } from '@nestjs/common';
import { type DocumentNode, getOperationAST, type GraphQLError, OperationTypeNode, parse } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import { codeOf, messageOf } from '../../common/config/operator-error.js';
import type { Admitted } from '../../common/http/access.js';
import { InvalidInput } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';
import { lengthOf, MAX_ANSWER, tooLarge } from './budget.js';
import { assertAffordable, MAX_TOKENS, tooCostly } from './cost.js';
import { formatProblem } from './graphql-errors.js';
import type { GraphqlRequestDto } from './graphql-request.dto.js';
import { LoaderFactory } from './loaders.js';

@Injectable()
export class GraphqlService {
  constructor(private readonly loaders: LoaderFactory) {}

  async execute(
    request: Admitted<User>,
    { query, variables, operationName }: GraphqlRequestDto,
  ): Promise<object> {
    const document = parsed(query);
    const operation = getOperationAST(document, operationName);
    if (!operation) throw InvalidInput.at('operationName', 'must name one operation of the query');
    const widths = assertAffordable(document, operation, variables ?? {});
    const context = {
      request,
      load: this.loaders.create(request.actor, widths),
    } as Partial<MercuriusContext>;
    try {
      const answer = await request.server.graphql(
        query,
        context,
        variables ?? {},
        operationName ?? undefined,
      );
      // Aliases share one text until it is written out, so only now can the answer be weighed.
      if (lengthOf(answer, MAX_ANSWER) <= MAX_ANSWER) return answer;
      const problem = tooLarge();
      if (operation.operation === OperationTypeNode.MUTATION)
        problem.message += ' The mutations have been run.';
      return { data: null, errors: [formatProblem(problem, request)] };
    } catch (error) {
      if (codeOf(error) !== 'MER_ERR_GQL_VALIDATION') throw error;
      throw new InvalidInput(
        ...(error as { errors: GraphQLError[] }).errors.map(({ message }) => ({
          field: 'query',
          message: message.replace(/\.$/, ''),
        })),
      );
    }
  }
}

function parsed(query: string): DocumentNode {
  try {
    return parse(query, { maxLexicalTokens: MAX_TOKENS, noLocation: true });
  } catch (error) {
    if (messageOf(error).includes(`${MAX_TOKENS} tokens`))
      throw tooCostly(`The query has more than ${MAX_TOKENS} tokens.`);
    throw InvalidInput.at('query', `cannot be read: ${messageOf(error).replace(/\.$/, '')}`);
  }
}
