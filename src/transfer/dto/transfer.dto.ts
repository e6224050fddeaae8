import {
  BooleanField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { QUERY } from '../../todos/dto/todo-filter.dto.js';
import {
  DATE_ORDERS,
  type DateOrder,
  READABLE,
  type ReadableFormat,
  WRITABLE,
  type WritableFormat,
} from '../transfer.model.js';

export class ImportOptionsDto {
  @EnumField(READABLE, { ...QUERY, description: 'By default it is detected' })
  format?: ReadableFormat;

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

export class ImportReportDto {
  @EnumField(READABLE)
  format!: ReadableFormat;

  @IntegerField()
  created!: number;

  @IntegerField({ description: 'Imported before, or left out with a warning' })
  skipped!: number;

  @ObjectField(() => WarningDto, { array: Infinity })
  warnings!: WarningDto[];
}
