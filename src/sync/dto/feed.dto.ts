import { ApiProperty, refs } from '@nestjs/swagger';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { MAX_PAGE } from '../../common/http/paging.js';
import {
  BooleanField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { ListDto } from '../../lists/dto/list.dto.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import { type Subject, SUBJECTS } from '../log/log-entry.entity.js';

export class FeedStartDto {
  @TextField({ query: true, optional: true, max: 200, description: 'The last cursor you were given' })
  since?: string;
}

export class FeedQueryDto extends FeedStartDto {
  @IntegerField({ query: true, optional: true, min: 1, max: MAX_PAGE })
  limit?: number;
}

export class ChangeDto {
  @EnumField(SUBJECTS)
  type!: Subject;

  @IdField()
  id!: number;

  @EnumField(['upsert', 'delete'])
  op!: 'upsert' | 'delete';

  @ApiProperty({ required: false, oneOf: refs(ListDto, TodoDto, CommentDto), description: 'With an upsert' })
  data?: object;
}

export class FeedDto {
  @ObjectField(() => ChangeDto, { array: MAX_PAGE })
  changes!: ChangeDto[];

  @TextField({ description: 'Send it as `since` next time' })
  cursor!: string;

  @BooleanField({ description: 'Ask again at once' })
  more!: boolean;
}
