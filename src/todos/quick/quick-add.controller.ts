import { Controller, Post, UseInterceptors } from '@nestjs/common';
import { Access, Actor } from '../../http/access.js';
import { LocationInterceptor } from '../../http/location.interceptor.js';
import { Operation } from '../../http/operation.js';
import { Idempotent, Tagged } from '../../http/preconditions.js';
import { MappedBody, MappedResponse } from '../../mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { QuickAddDto } from '../dto/quick-add.dto.js';
import { TodoDto } from '../dto/todo.dto.js';
import { Todo } from '../todo.entity.js';
import { QuickAdd } from './quick-add.js';
import { QuickAddService } from './quick-add.service.js';

@Controller('todos/quick')
@Access('user')
export class QuickAddController {
  constructor(private readonly quick: QuickAddService) {}

  @Post()
  @Operation('Create a todo from a line of English', 404)
  @Idempotent()
  @MappedResponse(Todo, TodoDto, 201)
  @Tagged()
  @UseInterceptors(LocationInterceptor)
  create(@Actor() actor: User, @MappedBody(QuickAddDto, QuickAdd) input: QuickAdd): Promise<Todo> {
    return this.quick.add(actor, input);
  }
}
