import { Context, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Access, Actor, type Credential, CurrentCredential } from '../../../common/http/access.js';
import { MappedResponse } from '../../../common/mapping/mapped-routes.js';
import { CreateListDto, ListDto } from '../../../lists/dto/list.dto.js';
import { List } from '../../../lists/list.entity.js';
import { ListsService } from '../../../lists/lists.service.js';
import { SharingService } from '../../../lists/sharing/sharing.service.js';
import { TodoQuery } from '../../../todos/querying/todo-query.js';
import { User } from '../../../users/user.entity.js';
import { IdArg, MappedArgs, MappedInput } from './derive.js';
import type { Loaders } from './loaders.js';
import type { ThrottledItems } from './query-budget.js';
import { ListType, TodoArgsDto, TodoPage } from './types.js';

@Resolver(() => ListType)
@Access('user')
export class ListsResolver {
  constructor(
    private readonly service: ListsService,
    private readonly sharing: SharingService,
  ) {}

  @Query(() => [ListType])
  lists(@Context('load') load: Loaders): Promise<ThrottledItems<ListDto>> {
    return load.lists();
  }

  @Query(() => ListType, { nullable: true })
  @MappedResponse(List, ListDto)
  list(@Actor() actor: User, @IdArg() id: number): Promise<List> {
    return this.service.get(actor, id);
  }

  @Mutation(() => ListType, { nullable: true })
  @MappedResponse(List, ListDto)
  createList(
    @Actor() actor: User,
    @MappedInput('CreateListInput', CreateListDto, List) draft: Partial<List>,
  ): Promise<List> {
    return this.service.create(actor, draft);
  }

  @Mutation(() => ListType, { nullable: true, description: 'To a member. You become an editor' })
  @MappedResponse(List, ListDto)
  async handOverList(
    @Actor() actor: User,
    @IdArg() id: number,
    @IdArg('userId') userId: number,
    @CurrentCredential() via: Credential,
  ): Promise<List> {
    await this.sharing.setRole(actor, id, userId, { role: 'owner' }, via);
    return this.service.get(actor, id);
  }

  @ResolveField(() => TodoPage)
  todos(
    @Parent() { id }: ListDto,
    @MappedArgs(TodoArgsDto, TodoQuery) query: TodoQuery,
    @Context('load') load: Loaders,
  ): Promise<TodoPage> {
    return load.page({ ...query, listId: id });
  }
}
