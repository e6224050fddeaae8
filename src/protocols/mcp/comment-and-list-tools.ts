import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { CommentsService } from '../../comments/comments.service.js';
import { CommentDto, CreateCommentDto } from '../../comments/dto/comment.dto.js';
import { CreateListDto, ListDto } from '../../lists/dto/list.dto.js';
import { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { AddCommentInputDto } from './tool-input.dto.js';
import { defineTool, type Tool } from './tool.js';

/** The tools that add a comment or a list. */
@Injectable()
export class CommentAndListTools {
  readonly all: Tool[] = [
    defineTool({
      name: 'add_comment',
      description: 'Comment on a todo, as the user.',
      effect: 'adds',
      input: AddCommentInputDto,
      run: async (actor, { todoId, ...fields }) => {
        const comment = await this.comments.create(
          actor,
          todoId,
          this.mapper.map(fields, CreateCommentDto, Comment),
        );
        return { comment: this.mapper.map(comment, Comment, CommentDto) };
      },
    }),
    defineTool({
      name: 'create_list',
      description: 'Create a list.',
      effect: 'adds',
      input: CreateListDto,
      run: async (actor, fields) => {
        const list = await this.lists.create(actor, this.mapper.map(fields, CreateListDto, List));
        return { list: this.mapper.map(list, List, ListDto) };
      },
    }),
  ];

  constructor(
    private readonly comments: CommentsService,
    private readonly lists: ListsService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}
}
