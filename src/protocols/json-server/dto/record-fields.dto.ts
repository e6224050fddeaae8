import { PickType } from '../../../common/mapping/mapped-types.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';

/**
 * The fields of a todo that a record reads and writes. Any other key of a record belongs to the app, and is kept in
 * `extra`. Do not add a new field here: it would take over the key of every app that already uses that name.
 */
export class RecordFieldsDto extends PickType(UpdateTodoDto, [
  'title',
  'completed',
  'order',
  'notes',
  'priority',
  'labels',
  'due',
  'start',
  'timeZone',
  'extra',
]) {}
