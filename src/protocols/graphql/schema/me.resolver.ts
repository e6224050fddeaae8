import { Query, Resolver } from '@nestjs/graphql';
import { Access, Actor } from '../../../common/http/access.js';
import { MappedResponse } from '../../../common/mapping/mapped-routes.js';
import { UserDto } from '../../../users/dto/user.dto.js';
import { User } from '../../../users/user.entity.js';
import { UserType } from './types.js';

@Resolver()
@Access('user')
export class MeResolver {
  @Query(() => UserType)
  @MappedResponse(User, UserDto)
  me(@Actor() actor: User): User {
    return actor;
  }
}
