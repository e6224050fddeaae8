import { Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import type { FastifyRequest } from 'fastify';
import { CommentsModule } from '../../comments/comments.module.js';
import { ListsModule } from '../../lists/lists.module.js';
import { TodosModule } from '../../todos/todos.module.js';
import { UsersModule } from '../../users/users.module.js';
import { CommentsResolver } from './comments.resolver.js';
import { formatFailure } from './graphql-errors.js';
import { GraphqlController } from './graphql.controller.js';
import { GraphqlProfile } from './graphql.profile.js';
import { GraphqlService } from './graphql.service.js';
import { JsonScalar } from './json.scalar.js';
import { LabelsResolver } from './labels.resolver.js';
import { ListsResolver } from './lists.resolver.js';
import { LoaderFactory } from './loaders.js';
import { MeResolver } from './me.resolver.js';
import { TodoPageResolver } from './todo-page.resolver.js';
import { TodosResolver } from './todos.resolver.js';

@Module({
  imports: [
    UsersModule,
    ListsModule,
    TodosModule,
    CommentsModule,
    GraphQLModule.forRoot<MercuriusDriverConfig>({
      driver: MercuriusDriver,
      autoSchemaFile: true,
      routes: false,
      cache: 100,
      errorFormatter: ({ data, errors }, context) => ({
        statusCode: 200,
        response: {
          data,
          errors: errors.map((error) =>
            formatFailure(error, (context as unknown as { request: FastifyRequest }).request),
          ),
        },
      }),
    }),
  ],
  controllers: [GraphqlController],
  providers: [
    CommentsResolver,
    GraphqlProfile,
    GraphqlService,
    JsonScalar,
    LabelsResolver,
    ListsResolver,
    LoaderFactory,
    MeResolver,
    TodoPageResolver,
    TodosResolver,
  ],
})
export class GraphqlModule {}
