import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { LazyModuleLoader } from '@nestjs/core';
import type { GraphqlService } from './schema/graphql.service.js';

/** GraphQL's libraries and schema would add a fifth to the time of every start. */
@Injectable()
export class GraphqlLoader {
  private loading?: Promise<GraphqlService>;

  constructor(private readonly modules: LazyModuleLoader) {}

  service(): Promise<GraphqlService> {
    return (this.loading ??= this.load());
  }

  /** Loads in stages, so that other requests can run in between. */
  private async load(): Promise<GraphqlService> {
    await import('graphql');
    const { GraphQLModule } = await import('@nestjs/graphql');
    const { SchemaModule } = await import('./schema/schema.module.js');
    const { GraphqlService } = await import('./schema/graphql.service.js');
    const module = await this.modules.load(() => SchemaModule);
    await nextTurn();
    // This builds the schema. Nest calls no hook of a module that is loaded late.
    await module.get(GraphQLModule, { strict: false }).onModuleInit();
    return module.get(GraphqlService);
  }
}
