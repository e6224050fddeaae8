import { EnumField, IdField, ObjectField } from '../../common/mapping/fields.js';
import { TodoDto } from './todo.dto.js';
import { UpdateTodoDto } from './update-todo.dto.js';

const OPERATIONS = ['create', 'update', 'delete', 'skip', 'postpone'] as const;

export class OperationDto {
  @EnumField(OPERATIONS) op!: (typeof OPERATIONS)[number];

  @IdField({ optional: true, description: 'For all but create' })
  id?: number;

  @ObjectField(() => UpdateTodoDto, {
    optional: true,
    description: 'For create and update; for postpone, `due` alone',
  })
  data?: UpdateTodoDto;

  @IdField({ optional: true, description: 'Fail unless the todo is at this version' })
  version?: number;
}

export class BatchDto {
  @ObjectField(() => OperationDto, { array: 500 })
  operations!: OperationDto[];
}

export class BatchResultDto {
  @ObjectField(() => TodoDto, { array: 500, description: 'The todo as each operation left it' })
  results!: TodoDto[];
}
