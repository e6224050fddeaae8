import { OmitType } from '../../../common/mapping/mapped-types.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';

/** No record gives a todo a list, a parent, an assignee or a repeat. */
export const NEVER_SET = [
  'listId',
  'parentId',
  'assigneeId',
  'recurrence',
  'repeatFrom',
  'skipMissed',
] as const;

/** The fields of a todo that a record may set. */
export class RecordFieldsDto extends OmitType(UpdateTodoDto, NEVER_SET) {}
