import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ListsModule } from '../lists/lists.module.js';
import { BatchController } from './batch/batch.controller.js';
import { BatchService } from './batch/batch.service.js';
import { LabelsController } from './labels.controller.js';
import { ListEffectsService } from './list-effects.service.js';
import { OrderingService } from './ordering.service.js';
import { OutlineRepository } from './outline.repository.js';
import { PlacementService } from './placement.service.js';
import { QuickAddController } from './quick/quick-add.controller.js';
import { QuickAddService } from './quick/quick-add.service.js';
import { RepeatService } from './recurrence/repeat.service.js';
import { TodoWriter } from './todo-writer.js';
import { Todo } from './todo.entity.js';
import { TodoProfile } from './todo.profile.js';
import { TodosController } from './todos.controller.js';
import { TodosRepository } from './todos.repository.js';
import { TodosService } from './todos.service.js';
import { TrashController } from './trash.controller.js';
import { TrashService } from './trash.service.js';

@Module({
  imports: [ListsModule, TypeOrmModule.forFeature([Todo])],
  controllers: [TodosController, TrashController, LabelsController, BatchController, QuickAddController],
  providers: [
    QuickAddService,
    BatchService,
    ListEffectsService,
    OrderingService,
    OutlineRepository,
    PlacementService,
    RepeatService,
    TodoProfile,
    TodosRepository,
    TodosService,
    TodoWriter,
    TrashService,
  ],
  exports: [OutlineRepository, TodosRepository, TodosService, TrashService],
})
export class TodosModule {}
