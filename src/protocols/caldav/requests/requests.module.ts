import { Module } from '@nestjs/common';
import { ListsModule } from '../../../lists/lists.module.js';
import { NotificationsModule } from '../../../notifications/notifications.module.js';
import { SyncModule } from '../../../sync/sync.module.js';
import { TodosModule } from '../../../todos/todos.module.js';
import { CalendarSyncService } from '../calendars/calendar-sync.service.js';
import { CalendarsService } from '../calendars/calendars.service.js';
import { DeleteService } from '../objects/delete.service.js';
import { DuplicateOccurrenceService } from '../objects/duplicate-occurrence.service.js';
import { FieldWriter } from '../objects/field-writer.js';
import { MoveService } from '../objects/move.service.js';
import { MovedCopyFinder } from '../objects/moved-copy-finder.js';
import { MovedCopyMerger } from '../objects/moved-copy-merger.js';
import { ObjectAdder } from '../objects/object-adder.js';
import { ObjectMover } from '../objects/object-mover.js';
import { ObjectReader } from '../objects/object-reader.js';
import { ObjectWriter } from '../objects/object-writer.js';
import { OverridesService } from '../objects/overrides.service.js';
import { PutService } from '../objects/put.service.js';
import { VtodoMapper } from '../objects/vtodo-mapper.js';
import { WritePreconditions } from '../objects/write-preconditions.js';
import { StoreModule } from '../store/store.module.js';
import { DavDispatcher } from './dav-dispatcher.js';
import { MultistatusService } from './multistatus.service.js';

/** Loaded at the first CalDAV request, with the XML and iCalendar libraries. */
@Module({
  imports: [ListsModule, TodosModule, SyncModule, NotificationsModule, StoreModule],
  providers: [
    CalendarsService,
    CalendarSyncService,
    DavDispatcher,
    DeleteService,
    DuplicateOccurrenceService,
    FieldWriter,
    MovedCopyFinder,
    MovedCopyMerger,
    MoveService,
    MultistatusService,
    ObjectAdder,
    ObjectMover,
    ObjectReader,
    ObjectWriter,
    OverridesService,
    PutService,
    VtodoMapper,
    WritePreconditions,
  ],
})
export class CaldavRequestsModule {}
