import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { Access, Actor } from '../common/http/access.js';
import { Idempotent } from '../common/http/idempotent.js';
import { Operation } from '../common/http/operation.js';
import type { Page, PageQuery } from '../common/http/paging.js';
import { ParseIdPipe } from '../common/http/parse-id.pipe.js';
import { type ExpectedVersions, IfMatch } from '../common/http/preconditions.js';
import { Revalidated, Tagged } from '../common/http/resource-headers.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../common/mapping/mapped-routes.js';
import { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';
import { CommentsService } from './comments.service.js';
import { authorShown, CommentDto, CreateCommentDto, UpdateCommentDto } from './dto/comment.dto.js';

@Controller()
@Access('user')
export class CommentsController {
  constructor(private readonly comments: CommentsService) {}

  @Get('todos/:id/comments')
  @Operation("List a todo's comments", 404)
  @MappedPage(Comment, CommentDto)
  list(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) todoId: number,
    @Paging() query: PageQuery,
  ): Promise<Page<Comment>> {
    return this.comments.list(actor, todoId, query);
  }

  @Post('todos/:id/comments')
  @Operation('Comment on a todo', 404)
  @Idempotent()
  @MappedResponse(Comment, CommentDto, 201)
  @Tagged(authorShown)
  create(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) todoId: number,
    @MappedBody(CreateCommentDto, Comment) draft: Partial<Comment>,
  ): Promise<Comment> {
    return this.comments.create(actor, todoId, draft);
  }

  @Get('comments/:id')
  @Operation('Read a comment', 404)
  @MappedResponse(Comment, CommentDto)
  @Revalidated(authorShown)
  get(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<Comment> {
    return this.comments.get(actor, id);
  }

  @Patch('comments/:id')
  @Operation('Change your comment', 404)
  @MappedResponse(Comment, CommentDto)
  @Tagged(authorShown)
  update(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(UpdateCommentDto, Comment) changes: Partial<Comment>,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<Comment> {
    return this.comments.update(actor, id, changes, expected);
  }

  @Delete('comments/:id')
  @Operation('Delete your comment, or any in a list you own', 404)
  @EmptyResponse()
  remove(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<void> {
    return this.comments.remove(actor, id, expected);
  }
}
