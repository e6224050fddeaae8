import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosModule } from '../../../todos/todos.module.js';
import { CalendarRow } from './calendar.entity.js';
import { CalendarsRepository } from './calendars.repository.js';
import { CleanupService } from './cleanup.service.js';
import { Tombstone } from './tombstone.entity.js';
import { EntriesRepository } from './entries.repository.js';
import { NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import { ObjectRow } from './object.entity.js';
import { ObjectsRepository } from './objects.repository.js';
import { RemindersListener } from './reminders.listener.js';
import { StoredTextExtension } from './stored-text.extension.js';
import { TodoMovesListener } from './todo-moves.listener.js';

@Module({
  imports: [TodosModule, TypeOrmModule.forFeature([CalendarRow, Tombstone, ObjectRow, Todo])],
  providers: [
    CalendarsRepository,
    CleanupService,
    EntriesRepository,
    NamingService,
    NestingService,
    ObjectsRepository,
    RemindersListener,
    StoredTextExtension,
    TodoMovesListener,
  ],
  exports: [CalendarsRepository, EntriesRepository, NamingService, NestingService, ObjectsRepository],
})
export class StoreModule {}
