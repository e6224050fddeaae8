import { Module } from '@nestjs/common';
import { CommentsModule } from '../../comments/comments.module.js';
import { ListsModule } from '../../lists/lists.module.js';
import { TodosModule } from '../../todos/todos.module.js';
import { McpController } from './mcp.controller.js';
import { McpService } from './mcp.service.js';
import { ReadingTools } from './reading-tools.js';
import { WritingTools } from './writing-tools.js';

@Module({
  imports: [ListsModule, TodosModule, CommentsModule],
  controllers: [McpController],
  providers: [McpService, ReadingTools, WritingTools],
})
export class McpModule {}
