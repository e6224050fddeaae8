import { Controller, Delete, Param, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import { type ExpectedVersions, IfMatch } from '../../common/http/preconditions.js';
import { Tagged } from '../../common/http/resource-headers.js';
import { EmptyResponse, MappedQuery, MappedResponse } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { TodoFilterDto } from '../dto/todo-filter.dto.js';
import { TodoDto } from '../dto/todo.dto.js';
import { TodoFilter } from '../querying/todo-query.js';
import { Todo } from '../todo.entity.js';
import { ClearingService } from './clearing.service.js';
import { PurgeService } from './purge.service.js';
import { TrashService } from './trash.service.js';

@Controller()
@Access('user')
export class TrashController {
  constructor(
    private readonly trash: TrashService,
    private readonly clearing: ClearingService,
    private readonly purge: PurgeService,
  ) {}

  @Delete('todos/:id')
  @Operation('Move a todo to the trash', 404)
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  add(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.trash.trash(actor, id, expected);
  }

  @Delete('todos')
  @Operation('Move every matching todo in the lists you own to the trash')
  @EmptyResponse()
  addAll(@Actor() actor: User, @MappedQuery(TodoFilterDto, TodoFilter) filter: TodoFilter): Promise<void> {
    return this.clearing.trashMatching(actor, filter);
  }

  @Post('todos/:id/restore')
  @Operation('Bring a todo back from the trash', 404)
  @Idempotent()
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  restore(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.trash.restore(actor, id, expected);
  }

  @Delete('trash')
  @Operation('Empty your trash for good')
  @EmptyResponse()
  empty(@Actor() actor: User): Promise<void> {
    return this.purge.empty(actor);
  }
}
