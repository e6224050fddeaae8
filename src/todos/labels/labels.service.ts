import { Injectable } from '@nestjs/common';
import { decodeCursor, encodeCursor, MAX_PAGE, type Page, type PageQuery } from '../../common/http/paging.js';
import { InvalidInput } from '../../common/http/problem.js';
import { confirmEach } from '../../common/http/streaming.js';
import { withPauses } from '../../common/time/pauses.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { Label } from './label.js';
import { LabelsRepository } from './labels.repository.js';
import { LabelCounter } from './label-counter.js';

@Injectable()
export class LabelsService {
  constructor(
    private readonly labels: LabelsRepository,
    private readonly lists: ListsService,
  ) {}

  /** Counts labels without regard to case, each under the spelling that came first, sorted by name. */
  async list(actor: User, { limit, cursor }: PageQuery): Promise<Page<Label>> {
    const size = limit ?? MAX_PAGE;
    const counter = await this.count(actor, cursor === undefined ? undefined : decodeLabelCursor(cursor));
    const found = await counter.first(limit ? limit + 1 : Infinity);
    const items = found.slice(0, size);
    const last = items.at(-1);
    if (!last || (found.length <= size && counter.isComplete)) return { items };
    if (limit) return { items, next: encodeCursor([last.name]) };
    return {
      items,
      rest: confirmEach(
        this.readRest(actor, counter, found, size),
        await this.lists.createAccessCheck(actor),
      ),
    };
  }

  /** Yields the labels after the first page. Those that did not fit in memory take another pass through the todos. */
  private async *readRest(
    actor: User,
    counter: LabelCounter,
    found: Label[],
    start: number,
  ): AsyncGenerator<Label[]> {
    for (;;) {
      for (; start < found.length; start += MAX_PAGE) yield found.slice(start, start + MAX_PAGE);
      if (counter.isComplete) return;
      counter = await this.count(actor, found.at(-1)?.name);
      found = await counter.first(Infinity);
      start = 0;
    }
  }

  private async count(actor: User, after?: string): Promise<LabelCounter> {
    const counter = new LabelCounter(after);
    for await (const combinations of this.labels.readCombinations(actor)) {
      for await (const { labels, count } of withPauses(combinations)) {
        for (const name of labels) counter.add(name, count);
      }
      await counter.makeRoom();
    }
    return counter;
  }
}

function decodeLabelCursor(cursor: string): string {
  const [name, ...others] = decodeCursor(cursor);
  if (typeof name === 'string' && others.length === 0) return name;
  throw InvalidInput.at('cursor', 'must come from the page before');
}
