import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { chunkByBytes } from '../../common/http/sized.js';
import { withPauses } from '../../common/time/pauses.js';
import type { Action } from '../../lists/access/permissions.js';
import { parseSearchFields, splitSearchWords } from '../../shared/search.js';
import type { User } from '../../users/user.entity.js';
import { TodoExtensions } from '../extensions/todo-extensions.js';
import { findMissingWords } from './search-fields.js';
import { areTermsEnough, containsAll, fitInSql, getSearchTerms } from './search-terms.js';
import { type Candidate, type Match, type Search, SearchRepository } from './search.repository.js';
import { buildScope } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';
import { createComparator, type Position, type Sort } from './todo-sort.js';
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

  async findFirst(
    actor: User,
    filter: TodoFilter,
    sort: Sort,
    limit: number,
    after?: Position,
  ): Promise<Match[]> {
    const search = { actor, filter, terms: getSearchTerms(filter), sort, after };
    const firstOf = (matches: Match[]): Match[] => matches.sort(createComparator(sort)).slice(0, limit);
    // What many todos match is found near the start of the sort.
    for (const size of 8 * limit < WINDOW_SIZE ? [8 * limit, WINDOW_SIZE] : [WINDOW_SIZE]) {
      const matches = await this.findMatches(search, this.search.getFirstWindow(search, size));
      if (matches.length >= limit) return firstOf(matches);
    }
    // For anything rarer, the table's own order is the quickest.
    let best: Match[] = [];
    for await (const window of this.walk.windows(buildScope(actor, filter))) {
      best = firstOf([...best, ...(await this.findMatches(search, window))]);
    }
    return best;
  }

  /** The ids of all matches in the lists where the actor may do this, in ascending batches, none empty. */
  async *readIds(actor: User, filter: TodoFilter, action: Action = 'read'): AsyncGenerator<number[]> {
    const search: Search = { actor, filter, terms: getSearchTerms(filter), sort: 'order' };
    for await (const window of this.walk.windows(buildScope(actor, filter, action))) {
      const matches = await this.findMatches(search, window);
      if (matches.length > 0) yield getIds(matches).sort((a, b) => a - b);
    }
  }

  async count(actor: User, filter: TodoFilter): Promise<number> {
    let count = 0;
    for await (const ids of this.readIds(actor, filter)) count += ids.length;
    return count;
  }

  private async findMatches(search: Search, window: TodoWindow): Promise<Match[]> {
    const matches = await this.findByTerms(search, window);
    return areTermsEnough(search.filter) ? matches : this.filterByWords(search.filter, matches);
  }

  /** Those that have each word in one of the fields asked for. That text is folded here, as none is stored so. */
  private async filterByWords({ q, qIn }: TodoFilter, matches: Match[]): Promise<Match[]> {
    const [words, fields] = [splitSearchWords(q), parseSearchFields(qIn)];
    const own = (['title', 'notes', 'labels'] as const).filter((field) => fields.has(field));
    const missingWords = new Map<number, string[]>();
    for (const run of chunkByBytes(matches)) {
      for await (const todo of withPauses(await this.search.findTexts(getIds(run)))) {
        const text = own.flatMap((field) => todo[field]).join('\n');
        missingWords.set(todo.id, await findMissingWords(text, words));
      }
    }
    const missing = fields.has('comments')
      ? await this.extensions.searchComments(missingWords)
      : missingWords;
    return matches.filter(({ id }) => missing.get(id)?.length === 0);
  }

  private async findByTerms(search: Search, window: TodoWindow): Promise<Match[]> {
    const candidates = await this.search.findCandidates(search, window);
    const isExact = fitInSql(search.terms);
    const isSure = (candidate: Candidate): candidate is Match => isExact && candidate.key !== null;
    const matches = candidates.filter(isSure);
    for (const run of chunkByBytes(candidates.filter((candidate) => !isSure(candidate)))) {
      for await (const row of withPauses(await this.search.findSearchColumns(search, getIds(run)))) {
        const { id, key, bytes } = row;
        if (await containsAll(row, search.terms)) matches.push({ id, key, bytes });
      }
    }
    return matches;
  }
}
