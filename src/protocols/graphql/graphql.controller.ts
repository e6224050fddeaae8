import { Body, Controller, HttpCode, Post, Req, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Access, type Admitted } from '../../common/http/access.js';
import { DtoValidationPipe } from '../../common/mapping/validation.js';
import type { User } from '../../users/user.entity.js';
import { GraphqlFilter } from './graphql-errors.js';
import { GraphqlRequestDto } from './graphql-request.dto.js';
import { GraphqlService } from './graphql.service.js';

/** In place of Mercurius's own route, so that the guard and the limits on a body stand before it too. */
@Controller('graphql')
@Access('reader')
@UseFilters(GraphqlFilter)
@ApiExcludeController()
export class GraphqlController {
  constructor(private readonly graphql: GraphqlService) {}

  @Post()
  @HttpCode(200)
  execute(
    @Req() request: Admitted<User>,
    @Body(new DtoValidationPipe(GraphqlRequestDto)) body: GraphqlRequestDto,
  ): Promise<object> {
    return this.graphql.execute(request, body);
  }
}
