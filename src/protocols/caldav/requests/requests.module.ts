import { Module } from '@nestjs/common';
import { ListsModule } from '../../../lists/lists.module.js';
import { SyncModule } from '../../../sync/sync.module.js';
import { TodosModule } from '../../../todos/todos.module.js';
import { CalendarsService } from '../calendars/calendars.service.js';
import { ContentsService } from '../calendars/contents.service.js';
import { EditingService } from '../objects/editing.service.js';
import { RemovalService } from '../objects/removal.service.js';
import { TicksService } from '../objects/ticks.service.js';
import { Translator } from '../objects/translator.js';
import { TwinsService } from '../objects/twins.service.js';
import { ViewsService } from '../objects/views.service.js';
import { WritingService } from '../objects/writing.service.js';
import { StoreModule } from '../store/store.module.js';
import { Dispatcher } from './dispatcher.js';
import { ReadingService } from './reading.service.js';

/** Loaded at the first CalDAV request, with the XML and iCalendar libraries. */
@Module({
  imports: [ListsModule, TodosModule, SyncModule, StoreModule],
  providers: [
    CalendarsService,
    ContentsService,
    Dispatcher,
    EditingService,
    ReadingService,
    RemovalService,
    TicksService,
    Translator,
    TwinsService,
    ViewsService,
    WritingService,
  ],
})
export class RequestsModule {}
