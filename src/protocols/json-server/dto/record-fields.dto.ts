import { OmitType } from '../../../common/mapping/mapped-types.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';

/** The fields of a todo that a record may set. None gives it a list, a parent, an assignee or a repeat. */
export class RecordFieldsDto extends OmitType(UpdateTodoDto, [
  'listId',
  'parentId',
  'assigneeId',
  'recurrence',
  'repeatFrom',
]) {}
