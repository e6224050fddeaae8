import { Injectable, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { Events } from '../../common/events/events.js';
import { runsOf } from '../../common/http/sized.js';
import { Pace } from '../../common/time/pace.js';
import { lackingIn } from '../../todos/querying/places.js';
import { WordsSought } from '../../todos/todo.events.js';
import { CommentsRepository } from '../comments.repository.js';

/** Looks through comments for a search with `qIn=comments`, which has already checked who may see their todos. */
@Injectable()
export class CommentSearchService implements OnModuleInit {
  constructor(
    private readonly comments: CommentsRepository,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(WordsSought, ({ lacking }) => this.strikeOutFound(lacking));
  }

  private async strikeOutFound(lacking: Map<number, string[]>): Promise<void> {
    const pace = new Pace();
    const todoIds = [...lacking].filter(([, words]) => words.length > 0).map(([id]) => id);
    for await (const sizes of this.comments.allSizesOn(todoIds)) {
      for (const run of runsOf(sizes)) {
        for (const { todoId, body } of await this.comments.bodiesOf(idsOf(run))) {
          lacking.set(todoId, await lackingIn(body, lacking.get(todoId) ?? [], pace));
        }
        if (pace.isDue) await pace.rest();
      }
    }
  }
}
