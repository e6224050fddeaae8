import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ListsModule } from '../../lists/lists.module.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosModule } from '../../todos/todos.module.js';
import { UsersModule } from '../../users/users.module.js';
import { RootServer } from './http/root-server.js';
import { JsonServerController } from './json-server.controller.js';
import { JsonServerProfile } from './json-server.profile.js';
import { JsonServerService } from './json-server.service.js';
import { AliasesService } from './records/aliases.service.js';
import { PlainRecordsService } from './records/plain-records.service.js';
import { RecordRow } from './records/record.entity.js';
import { RecordsRepository } from './records/records.repository.js';
import { SeedObjectsService } from './records/seed-objects.service.js';
import { CollectionsService } from './seed/collections.service.js';
import { SeedWriter } from './seed/seed-writer.js';
import { SeedRow } from './seed/seed.entity.js';
import { SeedService } from './seed/seed.service.js';
import { SeedsRepository } from './seed/seeds.repository.js';
import { RecordCacheService } from './todos/record-cache.service.js';
import { RecordMapper } from './todos/record-mapper.js';
import { TodoAliasesService } from './todos/todo-aliases.service.js';
import { TodoRecordsRepository } from './todos/todo-records.repository.js';
import { TodoRecordsService } from './todos/todo-records.service.js';

@Module({
  imports: [UsersModule, ListsModule, TodosModule, TypeOrmModule.forFeature([RecordRow, SeedRow, Todo])],
  controllers: [JsonServerController],
  providers: [
    TodoAliasesService,
    AliasesService,
    CollectionsService,
    JsonServerProfile,
    JsonServerService,
    PlainRecordsService,
    RecordsRepository,
    RecordCacheService,
    RootServer,
    SeedObjectsService,
    SeedService,
    SeedsRepository,
    SeedWriter,
    TodoRecordsRepository,
    TodoRecordsService,
    RecordMapper,
  ],
})
export class JsonServerModule {}
