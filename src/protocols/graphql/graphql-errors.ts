import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { toProblem } from '../../common/http/problem.filter.js';
import { InvalidInput, type Problem } from '../../common/http/problem.js';

export function formatProblem(
  { message, code, status, errors }: Problem,
  { id }: FastifyRequest,
): GraphQLFormattedError {
  return { message, extensions: { code, status, errors, requestId: id } };
}

/** A resolver's failure, with the code that REST would give it. */
export function formatResolverError(
  { originalError, message, locations, path }: GraphQLError,
  request: FastifyRequest,
): GraphQLFormattedError {
  // With no cause of its own, it is GraphQL's complaint about the request.
  const problem = originalError
    ? toProblem(originalError, request.log)
    : new InvalidInput({ field: 'query', message });
  return { ...formatProblem(problem, request), locations, path };
}

/** An error of the whole request keeps its HTTP status, in the shape that GraphQL clients read. */
@Catch()
export class GraphqlFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const problem = toProblem(error, reply.log);
    void reply
      .status(problem.status)
      .headers(problem.headers ?? {})
      .send({ errors: [formatProblem(problem, reply.request)] });
  }
}
