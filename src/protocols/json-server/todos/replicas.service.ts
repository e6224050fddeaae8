import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { idsOf } from '../../../common/database/ids.js';
import { runsOf } from '../../../common/http/sized.js';
import type { JsonObject } from '../../../common/text/json.js';
import { MINUTE } from '../../../common/time/instant.js';
import { LogRepository } from '../../../sync/log/log.repository.js';
import { TodosRepository } from '../../../todos/todos.repository.js';
import type { User } from '../../../users/user.entity.js';
import { aliasOf } from '../records/alias.js';
import type { Collection, Shelf } from '../records/record-store.js';
import { AdoptionService } from './adoption.service.js';
import { layoutLike } from './layout.js';
import { MAX_HELD, Replica } from './replica.js';
import { TodoRecordsRepository } from './todo-records.repository.js';
import { layoutIn, Translator } from './translator.js';

/** After more changes than this, starting again is quicker. */
const MAX_CHANGES = 5000;

/**
 * The dialect filters and sorts on anything in a record, which no index can serve. So recent users' records are
 * kept in memory, and brought up to date from the change log before each query, whichever process wrote to it.
 */
@Injectable()
export class ReplicasService {
  private readonly replicas = new LRUCache<number, Replica>({
    maxSize: 2 * MAX_HELD,
    ttl: 10 * MINUTE,
    updateAgeOnGet: true,
    ttlAutopurge: true,
  });

  constructor(
    private readonly log: LogRepository,
    private readonly adoption: AdoptionService,
    private readonly todos: TodosRepository,
    private readonly records: TodoRecordsRepository,
    private readonly translator: Translator,
  ) {}

  /** Never call it in a transaction, since others wait for it and share its result. */
  async shelf(actor: User, collection: Collection): Promise<Shelf> {
    const replica = this.replicas.get(actor.id) ?? this.keep(actor, new Replica());
    const refresh = async (): Promise<void> => {
      const mark = (await this.log.marksOf([actor.id])).get(actor.id) ?? 0;
      while (replica.mark < mark) {
        replica.catchingUp ??= this.catchUp(actor, collection, replica, mark).finally(
          () => (replica.catchingUp = undefined),
        );
        await replica.catchingUp;
      }
    };
    await refresh();
    return { keys: replica.keys, read: (keys) => this.read(actor, replica, keys), refresh };
  }

  private async catchUp(actor: User, collection: Collection, replica: Replica, mark: number): Promise<void> {
    const changed = await this.changesSince(actor, replica.mark, mark);
    const visible = await this.adoption.adopt(actor, collection, changed);
    const borrowed = layoutLike(layoutIn(await this.records.latest(actor.id)));
    if (changed) replica.apply(changed, visible);
    else replica.reset(visible);
    if (!isDeepStrictEqual(borrowed, replica.borrowed)) replica.reset(replica.keys);
    Object.assign(replica, { mark, borrowed });
    this.keep(actor, replica);
  }

  /** The todos that the log names. Undefined if it cannot say, or names too many. */
  private async changesSince(actor: User, from: number, to: number): Promise<number[] | undefined> {
    if (from < 0) return undefined;
    const entries = await this.log.between(actor.id, from, to, MAX_CHANGES);
    if (entries.length === MAX_CHANGES || (await this.log.extent(actor.id)).floor > from) return undefined;
    return [...new Set(entries.filter(({ type }) => type === 'todo').map(({ subjectId }) => subjectId))];
  }

  private async read(actor: User, replica: Replica, keys: number[]): Promise<unknown[]> {
    const held = keys.map((key) => replica.get(key));
    const missing = keys.filter((_, index) => !held[index]);
    if (missing.length === 0) return held;

    const { generation, borrowed } = replica;
    const rows = new Map((await this.records.rowsOf(actor.id, missing)).map((row) => [row.todoId, row]));
    const found = new Map<number, JsonObject>();
    for (const run of runsOf(await this.todos.sizesOf(missing))) {
      for (const todo of await this.todos.withIds(actor, idsOf(run))) {
        const row = rows.get(todo.id);
        if (row && row.alias !== null)
          found.set(todo.id, this.translator.toRecord(todo, layoutIn(row.content) ?? borrowed, aliasOf(row)));
      }
    }
    if (replica.generation === generation) for (const [key, record] of found) replica.hold(key, record);
    this.keep(actor, replica);
    return keys.map((key, index) => held[index] ?? found.get(key));
  }

  /** The cache takes a new size only with a new entry. */
  private keep(actor: User, replica: Replica): Replica {
    this.replicas.delete(actor.id);
    this.replicas.set(actor.id, replica, { size: replica.size });
    return replica;
  }
}
