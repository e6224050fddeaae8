import { IdField } from '../../common/mapping/fields.js';

export class MoveTodoDto {
  @IdField({ optional: true, description: 'A todo in the same list. Give this or `after`' })
  before?: number;

  @IdField({ optional: true })
  after?: number;
}
