import { Body, Controller, HttpCode, Post, Req, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { ChangesFrom } from '../../common/events/change-source.js';
import { Access, type AuthenticatedRequest } from '../../common/http/access.js';
import { DtoValidationPipe } from '../../common/mapping/validation.js';
import type { User } from '../../users/user.entity.js';
import { GraphqlFilter } from './graphql-errors.js';
import { GraphqlLoader } from './graphql-loader.js';
import { GraphqlRequestDto } from './graphql-request.dto.js';

/** A route like any other, so that the guard and the body limits apply to it too. */
@Controller('graphql')
@Access('reader')
@ChangesFrom('graphql')
@UseFilters(GraphqlFilter)
@ApiExcludeController()
export class GraphqlController {
  constructor(private readonly graphql: GraphqlLoader) {}

  @Post()
  @HttpCode(200)
  async execute(
    @Req() request: AuthenticatedRequest<User>,
    @Body(new DtoValidationPipe(GraphqlRequestDto)) body: GraphqlRequestDto,
  ): Promise<object> {
    return (await this.graphql.service()).execute(request, body);
  }
}
