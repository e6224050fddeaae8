import { Controller, Param, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import { type ExpectedVersions, IfMatch } from '../../common/http/preconditions.js';
import { Tagged } from '../../common/http/resource-headers.js';
import { MappedBody, MappedResponse } from '../../common/mapping/mapped-routes.js';
import type { User } from '../../users/user.entity.js';
import { PostponeDto } from '../dto/postpone.dto.js';
import { TodoDto } from '../dto/todo.dto.js';
import { Todo } from '../todo.entity.js';
import { OccurrenceService } from './occurrence.service.js';
import { Postponement } from './postponement.js';

@Controller('todos/:id')
@Access('user')
export class OccurrenceController {
  constructor(private readonly occurrences: OccurrenceService) {}

  @Post('skip')
  @Operation('Move a recurring todo to its next date, without completing it', 404, 409)
  @Idempotent()
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  skip(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.occurrences.skip(actor, id, expected);
  }

  @Post('postpone')
  @Operation('Move this occurrence alone, and not its series', 404, 409)
  @Idempotent()
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  postpone(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(PostponeDto, Postponement) postponement: Postponement,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.occurrences.postpone(actor, id, postponement, expected);
  }
}
