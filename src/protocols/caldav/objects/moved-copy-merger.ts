import { Injectable } from '@nestjs/common';
import { PurgeService } from '../../../todos/trash/purge.service.js';
import { User } from '../../../users/user.entity.js';
import type { Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { MAX_COPY_SUBTASKS } from './moved-copy-finder.js';
import { ObjectMover } from './object-mover.js';
import { ObjectReader, parseRendered, type RenderedObject } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';

/** Turns a client's copy and delete into a move, so that the todo keeps its id and comments. */
@Injectable()
export class MovedCopyMerger {
  constructor(
    private readonly reader: ObjectReader,
    private readonly writer: ObjectWriter,
    private readonly mover: ObjectMover,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly purge: PurgeService,
  ) {}

  /** Deletes the copy, and gives the original its list, name, text, subtasks and ETag. Call it in a transaction. */
  async merge(actor: User, original: Entry, copy: Entry): Promise<void> {
    const parsed = await parseRendered((await this.reader.read(actor, copy)) as RenderedObject, actor);
    const etags = await this.naming.findValidEtags(copy);
    await this.nesting.detachSubtasks(actor, copy, MAX_COPY_SUBTASKS);
    await this.purge.delete(actor.id, [copy]);
    const moved = await this.mover.move(actor, original, copy.listId, copy, parsed.parentUid);
    await this.naming.keepEtagsValid(etags, await this.writer.readAndUpdate(actor, moved, parsed));
  }
}
