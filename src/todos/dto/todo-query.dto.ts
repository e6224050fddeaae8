import { MAX_PAGE } from '../../common/http/paging.js';
import { BooleanField, EnumField, IntegerField, TextField } from '../../common/mapping/fields.js';
import { type Sort, SORTS } from '../querying/todo-sort.js';
import { QUERY, TodoFilterDto } from './todo-filter.dto.js';

export class TodoQueryDto extends TodoFilterDto {
  @EnumField(SORTS, { ...QUERY, description: 'By default `order`; a minus reverses it' })
  sort?: Sort;

  @IntegerField({ ...QUERY, min: 1, max: MAX_PAGE, description: `By default ${MAX_PAGE}` })
  limit?: number;

  @TextField({ ...QUERY, max: 200, description: 'As the page before gave it' })
  cursor?: string;

  @BooleanField({ ...QUERY, description: 'Also count the matches on all pages' })
  count?: boolean;
}
