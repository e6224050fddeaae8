import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { getIds } from '../../../common/database/ids.js';
import { DatabaseReplaced } from '../../../common/events/database-replaced.js';
import { Events } from '../../../common/events/events.js';
import { chunkByBytes } from '../../../common/http/sized.js';
import type { JsonObject } from '../../../common/text/json.js';
import { MINUTE } from '../../../common/time/instant.js';
import { LogReader } from '../../../sync/log/log-reader.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { User } from '../../../users/user.entity.js';
import { aliasFromColumns } from '../records/alias.js';
import type { Collection, RecordSource } from '../records/record-store.js';
import { MAX_CACHED_SIZE, RecordCache } from './record-cache.js';
import { defaultLayout } from './record-layout.js';
import { parseLayout, RecordMapper } from './record-mapper.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

/** After more changes than this, starting again is quicker. */
const MAX_CHANGES = 5000;

/**
 * json-server filters and sorts on anything in a record, which no index can serve. So recent users' records are
 * kept in memory, and brought up to date from the change log before each query, whichever process wrote to it.
 */
@Injectable()
export class RecordCacheService {
  private readonly caches = new LRUCache<number, RecordCache>({
    maxSize: 2 * MAX_CACHED_SIZE,
    ttl: 10 * MINUTE,
    updateAgeOnGet: true,
    ttlAutopurge: true,
  });

  constructor(
    private readonly log: LogReader,
    private readonly todoAliases: TodoAliasesService,
    private readonly todos: TodoReader,
    private readonly records: TodoRecordsRepository,
    private readonly mapper: RecordMapper,
    events: Events,
  ) {
    events.on(DatabaseReplaced, () => this.caches.clear());
  }

  /** Never call it in a transaction, since others wait for it and share its result. */
  async openSource(actor: User, collection: Collection): Promise<RecordSource> {
    const cache = this.caches.get(actor.id) ?? this.store(actor, new RecordCache());
    const refresh = async (): Promise<void> => {
      const logPosition = await this.log.findLastEntryId(actor.id);
      while (cache.logPosition < logPosition) {
        cache.catchingUp ??= this.catchUp(actor, collection, cache, logPosition).finally(
          () => (cache.catchingUp = undefined),
        );
        await cache.catchingUp;
      }
    };
    await refresh();
    return { keys: cache.keys, read: (keys) => this.read(actor, cache, keys), refresh };
  }

  private async catchUp(
    actor: User,
    collection: Collection,
    cache: RecordCache,
    logPosition: number,
  ): Promise<void> {
    const range = { after: cache.logPosition, last: logPosition, limit: MAX_CHANGES };
    const changed = range.after < 0 ? undefined : await this.log.findChangedIds(actor.id, 'todo', range);
    const visible = await this.todoAliases.assignMissing(actor, collection, changed);
    const layout = defaultLayout(parseLayout(await this.records.findLatestLayout(actor.id)));
    if (changed) cache.apply(changed, visible);
    else cache.reset(visible);
    if (!isDeepStrictEqual(layout, cache.defaultLayout)) cache.reset(cache.keys);
    cache.logPosition = logPosition;
    cache.defaultLayout = layout;
    this.store(actor, cache);
  }

  private async read(actor: User, cache: RecordCache, keys: number[]): Promise<unknown[]> {
    const cached = keys.map((key) => cache.get(key));
    const missing = keys.filter((_, index) => !cached[index]);
    if (missing.length === 0) return cached;

    const { generation, defaultLayout: layout } = cache;
    const rows = new Map(
      (await this.records.findByTodoIds(actor.id, missing)).map((row) => [row.todoId, row]),
    );
    const found = new Map<number, JsonObject>();
    for (const run of chunkByBytes(await this.todos.findSizes(missing))) {
      for (const todo of await this.todos.findByIds(actor, getIds(run))) {
        const row = rows.get(todo.id);
        if (row && row.alias !== null)
          found.set(
            todo.id,
            this.mapper.toRecord(todo, parseLayout(row.content) ?? layout, aliasFromColumns(row)),
          );
      }
    }
    if (cache.generation === generation) for (const [key, record] of found) cache.set(key, record);
    this.store(actor, cache);
    return keys.map((key, index) => cached[index] ?? found.get(key));
  }

  /** LRUCache ignores a new size for a value that it already has, so the entry is replaced. */
  private store(actor: User, cache: RecordCache): RecordCache {
    this.caches.delete(actor.id);
    this.caches.set(actor.id, cache, { size: cache.size });
    return cache;
  }
}
