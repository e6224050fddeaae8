import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { Comment } from './comment.entity.js';
import { CommentDto, CreateCommentDto, UpdateCommentDto } from './dto/comment.dto.js';

@Injectable()
export class CommentProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(
        mapper,
        Comment,
        CommentDto,
        forMember(
          (dto) => dto.author,
          mapFrom(({ authorId, author }) => ({ id: authorId, name: author?.name ?? 'Deleted user' })),
        ),
      );
      for (const input of [CreateCommentDto, UpdateCommentDto]) {
        createMap(mapper, input, Comment, ignoring('id', 'todoId', 'version', 'createdAt', 'updatedAt'));
      }
    };
  }
}
