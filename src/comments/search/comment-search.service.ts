import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { chunkByBytes } from '../../common/http/sized.js';
import { withPauses } from '../../common/time/pauses.js';
import {
  type MissingWords,
  type TodoExtension,
  TodoExtensions,
} from '../../todos/extensions/todo-extensions.js';
import { findMissingWords } from '../../todos/querying/search-fields.js';
import type { Comment } from '../comment.entity.js';
import { CommentsRepository } from '../comments.repository.js';

/** Looks through comments for a search with `qIn=comments`, which has already checked who may see their todos. */
@Injectable()
export class CommentSearchService implements TodoExtension, OnModuleInit {
  constructor(
    private readonly comments: CommentsRepository,
    private readonly extensions: TodoExtensions,
  ) {}

  onModuleInit(): void {
    this.extensions.register(this);
  }

  async searchComments(words: MissingWords): Promise<MissingWords> {
    const missing = new Map(words);
    const todoIds = [...words].filter(([, wanted]) => wanted.length > 0).map(([id]) => id);
    for await (const { todoId, body } of withPauses(this.readBodies(todoIds))) {
      missing.set(todoId, await findMissingWords(body, missing.get(todoId) ?? []));
    }
    return missing;
  }

  private async *readBodies(todoIds: number[]): AsyncGenerator<Pick<Comment, 'todoId' | 'body'>> {
    for await (const sizes of withPauses(this.comments.findAllSizesOnTodo(todoIds))) {
      for (const chunk of chunkByBytes(sizes)) yield* await this.comments.findBodies(getIds(chunk));
    }
  }
}
