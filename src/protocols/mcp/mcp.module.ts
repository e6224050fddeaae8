import { Module } from '@nestjs/common';
import { CommentsModule } from '../../comments/comments.module.js';
import { ListsModule } from '../../lists/lists.module.js';
import { TodosModule } from '../../todos/todos.module.js';
import { CommentAndListTools } from './comment-and-list-tools.js';
import { McpController } from './mcp.controller.js';
import { McpService } from './mcp.service.js';
import { ReadingTools } from './reading-tools.js';
import { TodoTools } from './todo-tools.js';

@Module({
  imports: [ListsModule, TodosModule, CommentsModule],
  controllers: [McpController],
  providers: [McpService, ReadingTools, TodoTools, CommentAndListTools],
})
export class McpModule {}
