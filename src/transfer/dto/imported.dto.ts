import { CreateCommentDto } from '../../comments/dto/comment.dto.js';
import { getFields } from '../../common/mapping/field.js';
import { BooleanField, DayOrInstantField, InstantField, IntegerField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { CreateListDto } from '../../lists/dto/list.dto.js';
import { CreateTodoDto } from '../../todos/dto/create-todo.dto.js';

const MAYBE = { optional: true, nullable: true };
/** Leaves a count room to go on rising. */
const MAX_COUNT = 1e9;

/** Whether files carry each field. The JSON export writes those that they do, and the import reads them. */
const IN_FILES = {
  title: true,
  completed: true,
  order: true,
  notes: true,
  priority: true,
  labels: true,
  due: true,
  start: true,
  timeZone: true,
  recurrence: true,
  repeatFrom: true,
  skipMissed: true,
  extra: true,
  // An id means nothing in another database.
  listId: false,
  parentId: false,
  assigneeId: false,
} as const satisfies Record<keyof CreateTodoDto, boolean>;

type FileField = {
  [Name in keyof typeof IN_FILES]: (typeof IN_FILES)[Name] extends true ? Name : never;
}[keyof typeof IN_FILES];

const FILE_FIELDS = Object.entries(IN_FILES).flatMap(([name, isCarried]) =>
  isCarried ? [name as FileField] : [],
);

/** What a file may say of a todo: those fields, and its history. */
export class ImportedTodoDto extends PickType(CreateTodoDto, FILE_FIELDS) {
  @DayOrInstantField(MAYBE)
  seriesStart?: string | null;

  @DayOrInstantField(MAYBE)
  seriesDue?: string | null;

  @IntegerField({ ...MAYBE, min: 1, max: MAX_COUNT })
  occurrence?: number | null;

  @IntegerField({ optional: true, min: 1, max: MAX_COUNT })
  version?: number;

  @InstantField({ optional: true })
  createdAt?: string;

  @InstantField({ optional: true })
  updatedAt?: string;

  @InstantField(MAYBE)
  completedAt?: string | null;

  @InstantField(MAYBE)
  deletedAt?: string | null;

  @BooleanField({ optional: true })
  trashedWithParent?: boolean;

  @BooleanField({ optional: true })
  assignedToMe?: boolean;
}

export class ImportedCommentDto extends CreateCommentDto {
  @InstantField({ optional: true })
  createdAt?: string;

  @InstantField({ optional: true })
  updatedAt?: string;
}

export class ImportedListDto extends CreateListDto {
  @BooleanField({ optional: true })
  inbox?: boolean;
}

/** What the JSON export writes: ids that link its records, and the fields of the DTOs that read it back. */
export const JSON_KEYS = {
  list: ['id', ...getFields(ImportedListDto).keys()],
  todo: ['id', 'listId', 'parentId', 'nextId', ...getFields(ImportedTodoDto).keys()],
};
