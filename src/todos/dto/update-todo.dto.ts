import { PartialType } from '../../common/mapping/mapped-types.js';
import { CreateTodoDto } from './create-todo.dto.js';

export class UpdateTodoDto extends PartialType(CreateTodoDto) {}
