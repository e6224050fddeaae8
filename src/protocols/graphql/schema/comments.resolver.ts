import { Mutation, Resolver } from '@nestjs/graphql';
import { Comment } from '../../../comments/comment.entity.js';
import { CommentsService } from '../../../comments/comments.service.js';
import { CommentDto, CreateCommentDto } from '../../../comments/dto/comment.dto.js';
import { Access, Actor } from '../../../common/http/access.js';
import { MappedResponse } from '../../../common/mapping/mapped-routes.js';
import { User } from '../../../users/user.entity.js';
import { IdArg, MappedArgs } from './derive.js';
import { CommentType } from './types.js';

@Resolver()
@Access('user')
export class CommentsResolver {
  constructor(private readonly service: CommentsService) {}

  @Mutation(() => CommentType, { nullable: true })
  @MappedResponse(Comment, CommentDto)
  addComment(
    @Actor() actor: User,
    @IdArg('todoId') todoId: number,
    @MappedArgs(CreateCommentDto, Comment) draft: Partial<Comment>,
  ): Promise<Comment> {
    return this.service.create(actor, todoId, draft);
  }
}
