import { CreateCommentDto } from '../../comments/dto/comment.dto.js';
import { MAX_PAGE } from '../../common/http/paging.js';
import { getFields } from '../../common/mapping/field.js';
import { EnumField, IdField, IntegerField } from '../../common/mapping/fields.js';
import { OmitType, PickType } from '../../common/mapping/mapped-types.js';
import { PageQueryDto } from '../../common/mapping/page-query.js';
import { PostponeDto } from '../../todos/dto/postpone.dto.js';
import { QuickAddDto } from '../../todos/dto/quick-add.dto.js';
import { TodoQueryDto } from '../../todos/dto/todo-query.dto.js';
import { UpdateTodoDto } from '../../todos/dto/update-todo.dto.js';

export const DEFAULT_LIMIT = 50;

export class PagingDto extends PickType(PageQueryDto, ['cursor']) {
  @IntegerField({ optional: true, min: 1, max: MAX_PAGE, description: `By default ${DEFAULT_LIMIT}` })
  limit?: number;
}

export class FindTodosInputDto extends OmitType(TodoQueryDto, ['limit']) {
  @IntegerField({ optional: true, min: 1, max: MAX_PAGE, description: `By default ${DEFAULT_LIMIT}` })
  limit?: number;
}

export class TodoIdDto {
  @IdField()
  id!: number;
}

export class GetTodoInputDto extends PickType(PageQueryDto, ['cursor']) {
  @IdField()
  id!: number;
}

const CLEARABLE_FIELDS = [...getFields(UpdateTodoDto)]
  .filter(([, { nullable }]) => nullable)
  .map(([name]) => name);

export class UpdateTodoInputDto extends UpdateTodoDto {
  @IdField()
  id!: number;

  /** Stands in for null, which a tool's schema cannot offer. */
  @EnumField(CLEARABLE_FIELDS, {
    optional: true,
    array: CLEARABLE_FIELDS.length,
    description: 'Fields to empty',
  })
  clear?: (keyof UpdateTodoDto)[];
}

export class PostponeInputDto extends PostponeDto {
  @IdField()
  id!: number;
}

export class QuickAddInputDto extends PickType(QuickAddDto, [
  'listId',
  'due',
  'labels',
  'skipMissed',
  'text',
]) {}

export class AddCommentInputDto extends CreateCommentDto {
  @IdField()
  todoId!: number;
}
