import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ListsModule } from '../lists/lists.module.js';
import { BatchController } from './batches/batch.controller.js';
import { BatchService } from './batches/batch.service.js';
import { TodoExtensions } from './extensions/todo-extensions.js';
import { SyncedTodos } from './feed/synced-todos.js';
import { LabelsController } from './labels/labels.controller.js';
import { LabelsRepository } from './labels/labels.repository.js';
import { LabelsService } from './labels/labels.service.js';
import { RelabelService } from './labels/relabel.service.js';
import { InboxDeletionListener } from './list-events/inbox-deletion.listener.js';
import { ListDeletionListener } from './list-events/list-deletion.listener.js';
import { MemberRemovalListener } from './list-events/member-removal.listener.js';
import { OrderingService } from './ordering/ordering.service.js';
import { WriteBudget } from './outline/write-budget.js';
import { OutlineRepository } from './outline/outline.repository.js';
import { PlacementService } from './outline/placement.service.js';
import { SubtreeService } from './outline/subtree.service.js';
import { ListingService } from './querying/listing.service.js';
import { PreparedTodoQueries } from './querying/prepared-todo-queries.js';
import { SearchRepository } from './querying/search.repository.js';
import { SearchService } from './querying/search.service.js';
import { TodoReader } from './querying/todo-reader.service.js';
import { WalkRepository } from './querying/walk.repository.js';
import { QuickAddController } from './quick-add/quick-add.controller.js';
import { QuickAddService } from './quick-add/quick-add.service.js';
import { OccurrenceController } from './recurrence/occurrence.controller.js';
import { OccurrenceService } from './recurrence/occurrence.service.js';
import { RecurrenceController } from './recurrence/recurrence.controller.js';
import { RepeatService } from './recurrence/repeat.service.js';
import { SeriesRepository } from './recurrence/series.repository.js';
import { Todo } from './todo.entity.js';
import { TodoProfile } from './todo.profile.js';
import { TodosController } from './todos.controller.js';
import { TodosRepository } from './todos.repository.js';
import { TodosService } from './todos.service.js';
import { ClearingService } from './trash/clearing.service.js';
import { PurgeService } from './trash/purge.service.js';
import { TrashController } from './trash/trash.controller.js';
import { TrashService } from './trash/trash.service.js';
import { BulkCreateService } from './writing/bulk-create.service.js';
import { TodoWriter } from './writing/todo-writer.js';

@Module({
  imports: [ListsModule, TypeOrmModule.forFeature([Todo])],
  controllers: [
    OccurrenceController,
    TodosController,
    TrashController,
    LabelsController,
    BatchController,
    QuickAddController,
    RecurrenceController,
  ],
  providers: [
    QuickAddService,
    WriteBudget,
    OccurrenceService,
    SeriesRepository,
    BatchService,
    BulkCreateService,
    ClearingService,
    PurgeService,
    SubtreeService,
    LabelsRepository,
    LabelsService,
    InboxDeletionListener,
    ListDeletionListener,
    MemberRemovalListener,
    ListingService,
    OrderingService,
    OutlineRepository,
    PlacementService,
    PreparedTodoQueries,
    RelabelService,
    RepeatService,
    SearchRepository,
    SearchService,
    SyncedTodos,
    TodoExtensions,
    TodoProfile,
    TodoReader,
    TodosRepository,
    TodosService,
    TodoWriter,
    TrashService,
    WalkRepository,
  ],
  exports: [
    WriteBudget,
    BulkCreateService,
    ListingService,
    OccurrenceService,
    QuickAddService,
    PurgeService,
    RelabelService,
    TodoExtensions,
    TodoReader,
    TodosService,
    TodoWriter,
    TrashService,
  ],
})
export class TodosModule {}
