import {
  BooleanField,
  EnumField,
  IdField,
  InstantField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { CompleteType, OmitType } from '../../common/mapping/mapped-types.js';
import { CreateTodoDto } from '../../todos/dto/create-todo.dto.js';
import { QUERY } from '../../todos/dto/todo-filter.dto.js';
import {
  DATE_ORDERS,
  type DateOrder,
  IMPORT_MODES,
  type ImportMode,
  READABLE,
  type ReadableFormat,
  SAMPLE_SIZE,
  WRITABLE,
  type WritableFormat,
} from '../transfer.model.js';

export class ImportOptionsDto {
  @EnumField(IMPORT_MODES, {
    ...QUERY,
    description: 'By default `add`. With `update`, an edited export changes its todos',
  })
  mode?: ImportMode;

  @EnumField(READABLE, { ...QUERY, description: 'By default it is detected' })
  format?: ReadableFormat;

  @TextField({
    ...QUERY,
    max: 50,
    description: 'Of text that is not Unicode: a WHATWG label, such as `shift_jis`',
  })
  encoding?: string;

  @IdField({ ...QUERY, description: 'For todos that name no list; by default, your inbox' })
  listId?: number;

  @BooleanField({ ...QUERY, description: 'Report, and store nothing' })
  dryRun?: boolean;

  @EnumField(DATE_ORDERS, { ...QUERY, description: 'How to read a date such as 03/04/2027' })
  dateOrder?: DateOrder;
}

export class ExportOptionsDto {
  @EnumField(WRITABLE, { ...QUERY, description: 'By default `json`' })
  format?: WritableFormat;
}

export class WarningDto {
  @IntegerField()
  line!: number;

  @TextField()
  message!: string;
}

export class SampleTodoDto extends CompleteType(
  OmitType(CreateTodoDto, ['listId', 'parentId', 'assigneeId', 'order']),
) {
  @TextField({ description: "Its list's name" })
  list!: string;

  @TextField({ nullable: true, description: "Its parent's title" })
  parent!: string | null;

  @InstantField({ nullable: true, description: 'Where the file says when' })
  completedAt!: string | null;
}

export class ImportReportDto {
  @EnumField(READABLE)
  format!: ReadableFormat;

  @IntegerField()
  created!: number;

  @IntegerField({ optional: true, description: 'With `mode=update`: the todos that changed' })
  updated?: number;

  @IntegerField({ description: 'Imported before, or left out with a warning' })
  skipped!: number;

  @ObjectField(() => WarningDto, { array: Infinity })
  warnings!: WarningDto[];

  @ObjectField(() => SampleTodoDto, {
    array: SAMPLE_SIZE,
    optional: true,
    description: 'With `dryRun`: the first todos as they would be stored',
  })
  sample?: SampleTodoDto[];
}
