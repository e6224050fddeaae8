import { BooleanField, EnumField } from '../../mapping/fields.js';
import { PRIORITIES, type Priority } from '../priority.js';

export const QUERY = { query: true, optional: true };

export class TodoFilterDto {
  @BooleanField(QUERY)
  completed?: boolean;

  @EnumField(PRIORITIES, QUERY)
  priority?: Priority;

  @BooleanField({ ...QUERY, description: 'Look in the trash instead' })
  trashed?: boolean;
}
