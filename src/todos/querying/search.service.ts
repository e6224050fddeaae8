import { Injectable } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { runsOf } from '../../common/http/sized.js';
import { withPauses } from '../../common/time/pauses.js';
import type { Action } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import { TodoExtensions } from '../extensions/todo-extensions.js';
import { fitInSql, holdsAll, needlesOf, needlesSuffice } from './needles.js';
import { lackingIn, placesOf, wordsOf } from './places.js';
import { type Candidate, type Match, type Search, SearchRepository } from './search.repository.js';
import { scopeOf } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';
import { comparerOf, type Position, type Sort } from './todo-sort.js';
import { type TodoWindow, WINDOW_SIZE } from './todo-window.js';
import { WalkRepository } from './walk.repository.js';

/** Finds todos by what no index can tell, a window at a time, so that others' queries get in between. */
@Injectable()
export class SearchService {
  constructor(
    private readonly search: SearchRepository,
    private readonly walk: WalkRepository,
    private readonly extensions: TodoExtensions,
  ) {}

  async first(
    actor: User,
    filter: TodoFilter,
    sort: Sort,
    limit: number,
    after?: Position,
  ): Promise<Match[]> {
    const search = { actor, filter, needles: needlesOf(filter), sort, after };
    const firstOf = (matches: Match[]): Match[] => matches.sort(comparerOf(sort)).slice(0, limit);
    // What many todos match is found near the start of the sort.
    for (const size of 8 * limit < WINDOW_SIZE ? [8 * limit, WINDOW_SIZE] : [WINDOW_SIZE]) {
      const matches = await this.matchesIn(search, this.search.firstInSort(search, size));
      if (matches.length >= limit) return firstOf(matches);
    }
    // For anything rarer, the table's own order is the quickest.
    let best: Match[] = [];
    for await (const window of this.walk.windows(scopeOf(actor, filter))) {
      best = firstOf([...best, ...(await this.matchesIn(search, window))]);
    }
    return best;
  }

  /** The ids of all matches in the lists where the actor may do this, in ascending batches, none empty. */
  async *ids(actor: User, filter: TodoFilter, action: Action = 'read'): AsyncGenerator<number[]> {
    const search: Search = { actor, filter, needles: needlesOf(filter), sort: 'order' };
    for await (const window of this.walk.windows(scopeOf(actor, filter, action))) {
      const matches = await this.matchesIn(search, window);
      if (matches.length > 0) yield idsOf(matches).sort((a, b) => a - b);
    }
  }

  async count(actor: User, filter: TodoFilter): Promise<number> {
    let count = 0;
    for await (const ids of this.ids(actor, filter)) count += ids.length;
    return count;
  }

  private async matchesIn(search: Search, window: TodoWindow): Promise<Match[]> {
    const matches = await this.withNeedles(search, window);
    return needlesSuffice(search.filter) ? matches : this.withWords(search.filter, matches);
  }

  /** Those that have each word in one of the places asked for. That text is folded here, as none is stored so. */
  private async withWords({ q, qIn }: TodoFilter, matches: Match[]): Promise<Match[]> {
    const [words, places] = [wordsOf(q), placesOf(qIn)];
    const own = (['title', 'notes', 'labels'] as const).filter((place) => places.has(place));
    const lacking = new Map<number, string[]>();
    for (const run of runsOf(matches)) {
      for await (const todo of withPauses(await this.search.wordingOf(idsOf(run)))) {
        const text = own.flatMap((place) => todo[place]).join('\n');
        lacking.set(todo.id, await lackingIn(text, words));
      }
    }
    const missing = places.has('comments') ? await this.extensions.searchComments(lacking) : lacking;
    return matches.filter(({ id }) => missing.get(id)?.length === 0);
  }

  private async withNeedles(search: Search, window: TodoWindow): Promise<Match[]> {
    const candidates = await this.search.candidates(search, window);
    const isExact = fitInSql(search.needles);
    const isSure = (candidate: Candidate): candidate is Match => isExact && candidate.key !== null;
    const matches = candidates.filter(isSure);
    for (const run of runsOf(candidates.filter((candidate) => !isSure(candidate)))) {
      for await (const row of withPauses(await this.search.texts(search, idsOf(run)))) {
        const { id, key, bytes } = row;
        if (await holdsAll(row, search.needles)) matches.push({ id, key, bytes });
      }
    }
    return matches;
  }
}
