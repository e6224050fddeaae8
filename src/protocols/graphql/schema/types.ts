import { Field, ObjectType } from '@nestjs/graphql';
import { CommentDto } from '../../../comments/dto/comment.dto.js';
import { MAX_PAGE } from '../../../common/http/paging.js';
import { IntegerField } from '../../../common/mapping/fields.js';
import { OmitType } from '../../../common/mapping/mapped-types.js';
import { ListDto } from '../../../lists/dto/list.dto.js';
import { QUERY } from '../../../todos/dto/todo-filter.dto.js';
import { TodoQueryDto } from '../../../todos/dto/todo-query.dto.js';
import { TodoDto } from '../../../todos/dto/todo.dto.js';
import { PersonDto } from '../../../users/dto/person.dto.js';
import { UserDto } from '../../../users/dto/user.dto.js';
import { DEFAULT_PAGE } from './cost.js';
import { objectType } from './derive.js';
import type { ThrottledItems } from './query-budget.js';

export const UserType = objectType('User', UserDto);
export const PersonType = objectType('Person', PersonDto);
export const ListType = objectType('List', ListDto);
export const TodoType = objectType('Todo', TodoDto);
export const CommentType = objectType('Comment', CommentDto);

export class TodoArgsDto extends OmitType(TodoQueryDto, ['limit', 'count']) {
  @IntegerField({ ...QUERY, min: 1, max: MAX_PAGE, description: `By default ${DEFAULT_PAGE}` })
  limit?: number;
}

@ObjectType()
export class TodoPage {
  @Field(() => String, { nullable: true, description: 'The `cursor` of the next page, if there is one' })
  nextCursor?: string;

  /** Called for each `items` that is asked for. */
  getItems!: () => ThrottledItems<TodoDto>;

  /** Called only when `totalCount` is asked for. */
  count!: () => Promise<number>;
}
