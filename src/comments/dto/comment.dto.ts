import { IdField, InstantField, IntegerField, ObjectField, TextField } from '../../common/mapping/fields.js';
import { CompleteType, PartialType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { PersonDto } from '../../users/dto/person.dto.js';

export class CreateCommentDto {
  @TextField({ max: 50_000, notBlank: true })
  body!: string;
}

export class UpdateCommentDto extends PartialType(CreateCommentDto) {}

@EchoedTo(CreateCommentDto, UpdateCommentDto)
export class CommentDto extends CompleteType(CreateCommentDto) {
  @IdField()
  id!: number;

  @IdField()
  todoId!: number;

  @ObjectField(() => PersonDto)
  author!: PersonDto;

  @IntegerField({ min: 1, description: 'Goes up with every change' })
  version!: number;

  @InstantField()
  createdAt!: string;

  @InstantField()
  updatedAt!: string;
}

/** What a comment shows that its version does not cover. */
export const authorShown = ({ author }: CommentDto): PersonDto => author;
