import { Injectable, type Type } from '@nestjs/common';
import type { EntitiesChanged } from './entities-changed.js';

/** Who is told of a change: one user, or the members of a list. */
export type Audience = { userId: number } | { listId: number };

/** A row's place in a walk. Only a type that is walked parent by parent needs `parentId`. */
export interface WalkPosition {
  id: number;
  parentId?: number;
}

interface WithId {
  id: number;
}

/** What `/changes` and `/events` need to know of an entity. `State` is a row as its event carries it. */
export interface SyncedType<Row extends WithId = WithId, State extends WithId = Row> {
  /** Its `type` in the feed, and in `types=`. */
  readonly name: string;
  readonly entity: Type<Row>;
  /** The entity is mapped to this. */
  readonly dto: Type<object>;
  readonly event: Type<EntitiesChanged<State>>;
  /** Whoever gains or loses the parent, by joining a list or through the trash for example, is told of its rows too. */
  readonly parent?: { entity: Type<object>; column: string };

  getAudience(row: State): Audience;
  /** The next rows that the actor can see, in any fixed order. A new client gets everything this way. */
  walk(actor: WithId, after: WalkPosition, limit: number): Promise<WalkPosition[]>;
  /** Those that the actor can see. Any other is sent as a `delete`. */
  load(actor: WithId, ids: number[]): Promise<Row[]>;
  /** For rows that can be large, so that a page of the feed can end early. */
  weigh?(ids: number[]): Promise<{ id: number; bytes: number }[]>;
  /** For rows that show a user's name, by id, so that they are sent again when it changes. A hidden row has no audience. */
  findShowingUser?(
    userId: number,
    after: number,
    limit: number,
  ): Promise<{ id: number; audience?: Audience }[]>;
}

/** The types in the change feed. A feature registers its own in a constructor, so that all are known once the app starts. */
@Injectable()
export class FeedRegistry {
  private readonly types = new Map<string, SyncedType>();

  register<Row extends WithId, State extends WithId>(type: SyncedType<Row, State>): void {
    // The name is written into SQL and cursors. `all` and `access` have meanings of their own.
    if (!/^[a-z][\w-]*$/.test(type.name) || ['all', 'access', ...this.types.keys()].includes(type.name)) {
      throw new Error(`A synced type cannot be called "${type.name}".`);
    }
    this.types.set(type.name, type);
  }

  /** Parents come before their children. Adding a type never changes the order of the others. */
  getAll(): SyncedType[] {
    const depth = ({ parent }: SyncedType): number =>
      parent ? 1 + depth(this.getByEntity(parent.entity)) : 0;
    return [...this.types.values()].sort((a, b) => depth(a) - depth(b) || (a.name < b.name ? -1 : 1));
  }

  find(name: string): SyncedType | undefined {
    return this.types.get(name);
  }

  getByEntity(entity: Type<object>): SyncedType {
    const found = [...this.types.values()].find((type) => type.entity === entity);
    if (!found) throw new Error(`${entity.name} is not a synced type.`);
    return found;
  }

  getChildren({ entity }: SyncedType): SyncedType[] {
    return [...this.types.values()].filter(({ parent }) => parent?.entity === entity);
  }
}
