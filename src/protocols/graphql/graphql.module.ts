import { Module } from '@nestjs/common';
import { GraphqlLoader } from './graphql-loader.js';
import { GraphqlController } from './graphql.controller.js';

/** Only the route. All that it needs is in `schema/`, which is loaded when the first query comes. */
@Module({ controllers: [GraphqlController], providers: [GraphqlLoader] })
export class GraphqlModule {}
