import { TextField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { CreateTodoDto } from './create-todo.dto.js';

/** The other fields apply where the text does not say otherwise. */
export class QuickAddDto extends PickType(CreateTodoDto, ['listId', 'due', 'labels']) {
  @TextField({ max: 2000, notBlank: true, example: 'Pay rent every month on the 1st #Home @bills !high' })
  text!: string;
}
