import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ListsModule } from '../lists/lists.module.js';
import { TodosModule } from '../todos/todos.module.js';
import { Comment } from './comment.entity.js';
import { CommentProfile } from './comment.profile.js';
import { CommentsController } from './comments.controller.js';
import { CommentsRepository } from './comments.repository.js';
import { CommentsService } from './comments.service.js';
import { CommentCopiesRepository } from './copies/comment-copies.repository.js';
import { CommentCopiesService } from './copies/comment-copies.service.js';
import { CommentFeedRepository } from './feed/comment-feed.repository.js';
import { SyncedComments } from './feed/synced-comments.js';
import { CommentReader } from './reading/comment-reader.service.js';
import { CommentSearchService } from './search/comment-search.service.js';

@Module({
  imports: [ListsModule, TodosModule, TypeOrmModule.forFeature([Comment])],
  controllers: [CommentsController],
  providers: [
    CommentCopiesRepository,
    CommentCopiesService,
    CommentFeedRepository,
    CommentProfile,
    CommentReader,
    CommentSearchService,
    CommentsRepository,
    CommentsService,
    SyncedComments,
  ],
  exports: [CommentReader, CommentsService],
})
export class CommentsModule {}
