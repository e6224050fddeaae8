import { Injectable } from '@nestjs/common';
import type { User } from '../../../users/user.entity.js';
import type { ParsedObject } from '../vtodo/parsed-object.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { MovedCopyFinder } from './moved-copy-finder.js';
import { ObjectMover } from './object-mover.js';
import { ObjectWriter } from './object-writer.js';

/** A PUT under a new name need not be a new todo. It may finish a move, or repeat a next occurrence. */
@Injectable()
export class ObjectAdder {
  constructor(
    private readonly finder: MovedCopyFinder,
    private readonly duplicates: DuplicateOccurrenceService,
    private readonly mover: ObjectMover,
    private readonly writer: ObjectWriter,
  ) {}

  /** Call it in a transaction. */
  async add(actor: User, listId: number, name: string, sent: ParsedObject): Promise<void> {
    const deleted = await this.finder.findDeleted(actor, listId, sent);
    const existing = deleted
      ? await this.mover.restore(actor, deleted)
      : await this.duplicates.findCreatedByServer(listId, sent.fields);
    if (!existing) return this.writer.create(actor, listId, name, sent);
    const moved = await this.mover.move(actor, existing, listId, { name, uid: sent.uid }, sent.parentUid);
    await this.writer.readAndUpdate(actor, moved, sent);
  }
}
