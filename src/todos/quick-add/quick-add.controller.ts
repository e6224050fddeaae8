import { Controller, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { Tagged } from '../../common/http/resource-headers.js';
import { MappedCreation } from '../../common/mapping/mapped-creation.js';
import { MappedBody, MappedQuery } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { QuickAddDto, QuickAddOptionsDto, QuickPreviewDto } from '../dto/quick-add.dto.js';
import { TodoDto } from '../dto/todo.dto.js';
import { Todo } from '../todo.entity.js';
import { QuickAdd, QuickAddOptions, QuickPreview } from './quick-add.js';
import { QuickAddService } from './quick-add.service.js';

@Controller('todos/quick')
@Access('user')
export class QuickAddController {
  constructor(private readonly quick: QuickAddService) {}

  @Post()
  @Operation('Create a todo from a line of English', 404)
  @Idempotent()
  @MappedCreation([Todo, TodoDto], [QuickPreview, QuickPreviewDto])
  @Tagged()
  create(
    @Actor() actor: User,
    @MappedBody(QuickAddDto, QuickAdd) input: QuickAdd,
    @MappedQuery(QuickAddOptionsDto, QuickAddOptions) { dryRun }: QuickAddOptions,
  ): Promise<Todo> {
    return dryRun ? this.quick.preview(actor, input) : this.quick.add(actor, input);
  }
}
