import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Comment } from '../comments/comment.entity.js';
import { CommentsModule } from '../comments/comments.module.js';
import { ListsModule } from '../lists/lists.module.js';
import { Todo } from '../todos/todo.entity.js';
import { TodosModule } from '../todos/todos.module.js';
import { ExportService } from './export/export.service.js';
import { DestinationsService } from './import/destinations.service.js';
import { DraftWriter } from './import/draft-writer.js';
import { EarlierImportsService } from './import/earlier-imports.service.js';
import { ImportService } from './import/import.service.js';
import { TransferController } from './transfer.controller.js';
import { TransferProfile } from './transfer.profile.js';
import { TransferRepository } from './transfer.repository.js';

@Module({
  imports: [CommentsModule, ListsModule, TodosModule, TypeOrmModule.forFeature([Todo, Comment])],
  controllers: [TransferController],
  providers: [
    DestinationsService,
    DraftWriter,
    EarlierImportsService,
    ExportService,
    ImportService,
    TransferProfile,
    TransferRepository,
  ],
  exports: [DraftWriter],
})
export class TransferModule {}
