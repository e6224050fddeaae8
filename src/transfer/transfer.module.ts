import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Comment } from '../comments/comment.entity.js';
import { CommentsModule } from '../comments/comments.module.js';
import { ListsModule } from '../lists/lists.module.js';
import { Todo } from '../todos/todo.entity.js';
import { TodosModule } from '../todos/todos.module.js';
import { ExportReader } from './export/export-reader.service.js';
import { ExportService } from './export/export.service.js';
import { DestinationsService } from './import/destinations.service.js';
import { EarlierImportsService } from './import/earlier-imports.service.js';
import { ImportService } from './import/import.service.js';
import { NewTodosService } from './import/new-todos.service.js';
import { PreviewService } from './import/preview.service.js';
import { TransferController } from './transfer.controller.js';
import { TransferProfile } from './transfer.profile.js';
import { TransferRepository } from './transfer.repository.js';
import { ChangesService } from './update/changes.service.js';
import { ComparisonService } from './update/comparison.service.js';
import { UpdateRepository } from './update/update.repository.js';
import { UpdateService } from './update/update.service.js';

@Module({
  imports: [CommentsModule, ListsModule, TodosModule, TypeOrmModule.forFeature([Todo, Comment])],
  controllers: [TransferController],
  providers: [
    ChangesService,
    ComparisonService,
    DestinationsService,
    EarlierImportsService,
    ExportReader,
    ExportService,
    ImportService,
    NewTodosService,
    PreviewService,
    TransferProfile,
    TransferRepository,
    UpdateRepository,
    UpdateService,
  ],
})
export class TransferModule {}
