import {
  DayOrInstantField,
  IdField,
  InstantField,
  IntegerField,
  TextField,
} from '../../common/mapping/fields.js';
import { CompleteType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { CreateTodoDto } from './create-todo.dto.js';
import { UpdateTodoDto } from './update-todo.dto.js';

@EchoedTo(CreateTodoDto, UpdateTodoDto)
export class TodoDto extends CompleteType(CreateTodoDto) {
  @IdField()
  id!: number;

  @TextField({ format: 'uri' })
  url!: string;

  @IntegerField({ min: 1, description: 'Goes up with every change' })
  version!: number;

  @IdField({ nullable: true, description: 'The todo that completing this recurring one created' })
  nextId!: number | null;

  @DayOrInstantField({ nullable: true, description: 'The due date from which its recurrence counts' })
  seriesStart!: string | null;

  @IntegerField({ min: 1, nullable: true, description: 'Its number in the series' })
  occurrence!: number | null;

  @IdField()
  createdBy!: number;

  @IdField()
  updatedBy!: number;

  @InstantField()
  createdAt!: string;

  @InstantField()
  updatedAt!: string;

  @InstantField({ nullable: true })
  completedAt!: string | null;

  @InstantField({ nullable: true, description: 'When it went to the trash' })
  deletedAt!: string | null;
}
