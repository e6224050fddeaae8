import { isId } from '../../common/http/parse-id.pipe.js';
import { Field } from '../../common/mapping/field.js';
import {
  BooleanField,
  DayOrInstantField,
  EnumField,
  IdField,
  TextField,
} from '../../common/mapping/fields.js';
import { PRIORITIES, type Priority } from '../../shared/priority.js';
import { validateSearchFields } from '../querying/search-fields.js';
import { LabelField } from './label.dto.js';

export const QUERY = { query: true, optional: true };

export class TodoFilterDto {
  @BooleanField(QUERY)
  completed?: boolean;

  @IdField(QUERY)
  listId?: number;

  @Field(
    {
      type: 'string',
      normalise: (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
      fault: (value) => (value === 'none' || isId(value) ? undefined : 'must be an id, or none'),
    },
    { ...QUERY, description: 'An id, or `none` for todos that are not subtasks' },
  )
  parentId?: number | 'none';

  @IdField(QUERY)
  assigneeId?: number;

  @LabelField({ ...QUERY, array: 50, description: 'Repeat it to require several' })
  label?: string[];

  @EnumField(PRIORITIES, QUERY)
  priority?: Priority;

  @DayOrInstantField({ ...QUERY, example: undefined, description: 'Inclusive. A day is one in your zone' })
  dueFrom?: string;

  @DayOrInstantField({ ...QUERY, example: undefined, description: 'Inclusive' })
  dueTo?: string;

  @BooleanField({ ...QUERY, description: 'Not completed, and its due day or time has passed' })
  overdue?: boolean;

  @BooleanField({ ...QUERY, description: 'It has no `start`, or that has come' })
  started?: boolean;

  @BooleanField({ ...QUERY, description: 'Its list is archived' })
  archived?: boolean;

  @TextField({ ...QUERY, max: 500, description: 'Words that the todo must all contain' })
  q?: string;

  @TextField({
    ...QUERY,
    max: 100,
    check: validateSearchFields,
    description: 'Where `q` looks, among `title,notes,labels,comments`; by default, the first two',
  })
  qIn?: string;

  @BooleanField({ ...QUERY, description: 'Look in the trash instead' })
  trashed?: boolean;
}
