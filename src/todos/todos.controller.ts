import { Controller, Get, Param, Patch, Post, Put } from '@nestjs/common';
import { Access, Actor } from '../common/http/access.js';
import { Idempotent } from '../common/http/idempotent.js';
import { Operation } from '../common/http/operation.js';
import type { Page } from '../common/http/paging.js';
import { ParseIdPipe } from '../common/http/parse-id.pipe.js';
import { type ExpectedVersions, IfMatch } from '../common/http/preconditions.js';
import { Revalidated, Tagged } from '../common/http/resource-headers.js';
import { MappedBody, MappedPage, MappedQuery, MappedResponse } from '../common/mapping/mapped-routes.js';
import { User } from '../users/user.entity.js';
import { CreateTodoDto } from './dto/create-todo.dto.js';
import { MoveTodoDto } from './dto/move-todo.dto.js';
import { TodoQueryDto } from './dto/todo-query.dto.js';
import { TodoDto } from './dto/todo.dto.js';
import { UpdateTodoDto } from './dto/update-todo.dto.js';
import { Destination } from './ordering/destination.js';
import { OrderingService } from './ordering/ordering.service.js';
import { TodoQuery } from './querying/todo-query.js';
import { Todo } from './todo.entity.js';
import { TodosService } from './todos.service.js';

@Controller('todos')
@Access('user')
export class TodosController {
  constructor(
    private readonly todos: TodosService,
    private readonly ordering: OrderingService,
  ) {}

  @Get()
  @Operation('List todos')
  @MappedPage(Todo, TodoDto)
  list(@Actor() actor: User, @MappedQuery(TodoQueryDto, TodoQuery) query: TodoQuery): Promise<Page<Todo>> {
    return this.todos.list(actor, query);
  }

  @Post()
  @Operation('Create a todo', 404)
  @Idempotent()
  @MappedResponse(Todo, TodoDto, 201)
  @Tagged()
  create(@Actor() actor: User, @MappedBody(CreateTodoDto, Todo) draft: Partial<Todo>): Promise<Todo> {
    return this.todos.create(actor, draft);
  }

  @Get(':id')
  @Operation('Read a todo', 404)
  @MappedResponse(Todo, TodoDto)
  @Revalidated()
  get(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<Todo> {
    return this.todos.get(actor, id);
  }

  @Patch(':id')
  @Operation('Change a todo; an absent field stays', 404)
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  update(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(UpdateTodoDto, Todo) changes: Partial<Todo>,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.todos.update(actor, id, changes, expected);
  }

  @Post(':id/move')
  @Operation('Put a todo before or after another', 404)
  @Idempotent()
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  move(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(MoveTodoDto, Destination) destination: Destination,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.ordering.move(actor, id, destination, expected);
  }

  @Put(':id')
  @Operation('Change a todo, giving at least its title; an absent field stays', 404)
  @MappedResponse(Todo, TodoDto)
  @Tagged()
  put(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(CreateTodoDto, Todo) changes: Partial<Todo>,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Todo> {
    return this.todos.update(actor, id, changes, expected);
  }
}
