import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { CreateListDto } from '../../../lists/dto/list.dto.js';
import { List } from '../../../lists/list.entity.js';
import { ListsService } from '../../../lists/lists.service.js';
import { SharingService } from '../../../lists/sharing/sharing.service.js';
import { Account } from '../../../users/account.model.js';
import { CreateUserDto } from '../../../users/dto/create-user.dto.js';
import { Passwords } from '../../../users/passwords/passwords.js';
import { User } from '../../../users/user.entity.js';
import { UsersService } from '../../../users/users.service.js';
import { atPath, ScenarioUsers } from './scenario-users.js';
import { ScenarioDto, ScenarioListDto, ScenarioUserDto } from './scenario.dto.js';
import { TodoSeeder } from './todo-seeder.js';

/** Fills an empty database from a scenario, through the same services that requests use. */
@Injectable()
export class ScenarioSeeder {
  /** A hash takes a third of a second, so each password is hashed once. */
  private readonly hashes = new LRUCache<string, string>({ max: 10_000 });

  constructor(
    private readonly users: UsersService,
    private readonly passwords: Passwords,
    private readonly lists: ListsService,
    private readonly sharing: SharingService,
    private readonly todos: TodoSeeder,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  /** Call this before the transaction in which `seed` runs. */
  async hashPasswords({ users = [] }: ScenarioDto): Promise<void> {
    for (const { password } of users) {
      if (password && !this.hashes.has(password))
        this.hashes.set(password, await this.passwords.hash(password));
    }
  }

  async seed({ users = [], lists = [] }: ScenarioDto): Promise<void> {
    const known = new ScenarioUsers();
    for (const [index, user] of users.entries())
      known.add(await atPath(`users[${index}]`, this.createUser(user)));
    for (const [index, list] of lists.entries()) await this.seedList(list, `lists[${index}]`, known);
  }

  private async createUser(dto: ScenarioUserDto): Promise<User> {
    const { password, ...account } = this.mapper.map(dto as CreateUserDto, CreateUserDto, Account);
    const user = await this.users.createWithoutPassword({ ...account, emailConfirmed: true });
    return password ? this.users.update(user, { passwordHash: this.hashes.get(password) }) : user;
  }

  /** A list called Inbox is its owner's inbox. */
  private async seedList(list: ScenarioListDto, path: string, users: ScenarioUsers): Promise<void> {
    const owner = list.owner ? users.get(list.owner, `${path}.owner`) : await this.users.localUser();
    const listId =
      list.name === 'Inbox'
        ? await this.lists.getInboxId(owner.id)
        : (await this.lists.create(owner, this.mapper.map(list, CreateListDto, List))).id;
    for (const [email, role] of Object.entries(list.members ?? {})) {
      const at = `${path}.members.${email}`;
      await atPath(at, this.sharing.addMember(owner, listId, users.get(email, at).id, role));
    }
    const place = { owner, listId, users };
    await this.todos.seed(list.todos ?? [], `${path}.todos`, place);
    await this.todos.generate(list, place);
  }
}
