import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ListsModule } from '../../lists/lists.module.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosModule } from '../../todos/todos.module.js';
import { TransferModule } from '../../transfer/transfer.module.js';
import { UsersModule } from '../../users/users.module.js';
import { RootServer } from './http/root-server.js';
import { JsonServerController } from './json-server.controller.js';
import { JsonServerProfile } from './json-server.profile.js';
import { JsonServerService } from './json-server.service.js';
import { AliasesService } from './records/aliases.service.js';
import { PlainRecordsService } from './records/plain-records.service.js';
import { RecordRow } from './records/record.entity.js';
import { RecordsRepository } from './records/records.repository.js';
import { CollectionsService } from './seed/collections.service.js';
import { SeedWatcher } from './seed/seed-watcher.js';
import { SeedWriter } from './seed/seed-writer.js';
import { SeedRow } from './seed/seed.entity.js';
import { SeedService } from './seed/seed.service.js';
import { SeedsRepository } from './seed/seeds.repository.js';
import { AdoptionService } from './todos/adoption.service.js';
import { ReplicasService } from './todos/replicas.service.js';
import { TodoRecordsRepository } from './todos/todo-records.repository.js';
import { TodoRecordsService } from './todos/todo-records.service.js';
import { Translator } from './todos/translator.js';

@Module({
  imports: [
    UsersModule,
    ListsModule,
    TodosModule,
    TransferModule,
    TypeOrmModule.forFeature([RecordRow, SeedRow, Todo]),
  ],
  controllers: [JsonServerController],
  providers: [
    AdoptionService,
    AliasesService,
    CollectionsService,
    JsonServerProfile,
    JsonServerService,
    PlainRecordsService,
    RecordsRepository,
    ReplicasService,
    RootServer,
    SeedService,
    SeedsRepository,
    SeedWatcher,
    SeedWriter,
    TodoRecordsRepository,
    TodoRecordsService,
    Translator,
  ],
})
export class JsonServerModule {}
