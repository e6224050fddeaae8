import { Module } from '@nestjs/common';
import { AbstractGraphQLDriver, GraphQLModule } from '@nestjs/graphql';
import { CommentsModule } from '../../../comments/comments.module.js';
import { ListsModule } from '../../../lists/lists.module.js';
import { TodosModule } from '../../../todos/todos.module.js';
import { UsersModule } from '../../../users/users.module.js';
import { CommentsResolver } from './comments.resolver.js';
import { GraphqlProfile } from './graphql.profile.js';
import { GraphqlService } from './graphql.service.js';
import { JsonScalar } from './json.scalar.js';
import { LabelsResolver } from './labels.resolver.js';
import { ListsResolver } from './lists.resolver.js';
import { LoaderFactory } from './loaders.js';
import { MeResolver } from './me.resolver.js';
import { TodoPageLoader } from './todo-page.loader.js';
import { TodoPageResolver } from './todo-page.resolver.js';
import { TodosResolver } from './todos.resolver.js';

/** Serves nothing itself: GraphqlService runs the queries. */
class SchemaOnlyDriver extends AbstractGraphQLDriver {
  start = (): Promise<void> => Promise.resolve();
  stop = this.start;
}

@Module({
  imports: [
    UsersModule,
    ListsModule,
    TodosModule,
    CommentsModule,
    GraphQLModule.forRoot({ driver: SchemaOnlyDriver, autoSchemaFile: true }),
  ],
  providers: [
    CommentsResolver,
    GraphqlProfile,
    GraphqlService,
    JsonScalar,
    LabelsResolver,
    ListsResolver,
    LoaderFactory,
    MeResolver,
    TodoPageLoader,
    TodoPageResolver,
    TodosResolver,
  ],
})
export class SchemaModule {}
