import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import { streamText } from '../../common/http/streaming.js';
import { Workers } from '../../common/workers/workers.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { JSON_KEYS } from '../dto/imported.dto.js';
import type { ExportOptions, WritableFormat } from '../transfer.model.js';
import { type ExportOrder, ExportReader } from './export-reader.service.js';
import { writeBatchTask, writeFrameTask } from './export.task.js';
import type { ExportContext } from './writers/writer.js';

const FORMATS: Record<WritableFormat, { contentType: string; fileName: string; order: ExportOrder }> = {
  json: { contentType: 'application/json', fileName: 'tickbox.json', order: 'id' },
  csv: { contentType: 'text/csv', fileName: 'tickbox.csv', order: 'list' },
  todotxt: { contentType: 'text/plain', fileName: 'todo.txt', order: 'list' },
  ics: { contentType: 'text/calendar', fileName: 'tickbox.ics', order: 'list' },
  markdown: { contentType: 'text/markdown', fileName: 'tickbox.md', order: 'outline' },
};

export interface ExportedFile {
  content: Readable;
  contentType: string;
  fileName: string;
}

/** Reads a batch of todos and has a worker turn it into text, only as fast as the file is taken. */
@Injectable()
export class ExportService {
  constructor(
    private readonly reader: ExportReader,
    private readonly workers: Workers,
    private readonly lists: ListsService,
    private readonly installation: Installation,
  ) {}

  /** The content fails, short of its end, once the actor loses one of their lists or `readmit` rejects. */
  async export(
    actor: User,
    { format = 'json' }: ExportOptions,
    readmit?: () => Promise<void>,
  ): Promise<ExportedFile> {
    const lists = await this.lists.list(actor);
    const confirmLists = await this.lists.createAccessCheck(actor, getIds(lists));
    const confirmAccess = async (): Promise<void> => {
      await readmit?.();
      await confirmLists();
    };
    const context: ExportContext = {
      userId: actor.id,
      zone: actor.timeZone,
      database: await this.installation.getEpoch(),
      jsonKeys: JSON_KEYS,
    };
    const { contentType, fileName } = FORMATS[format];
    return {
      content: streamText(this.write(actor, format, context, lists), confirmAccess),
      contentType,
      fileName,
    };
  }

  private async *write(
    actor: User,
    format: WritableFormat,
    context: ExportContext,
    lists: List[],
  ): AsyncGenerator<string> {
    const frame = await this.workers.run(actor.id, writeFrameTask, format, context, lists);
    yield frame.header;
    let { state } = frame;
    for await (const batch of this.reader.readBatches(actor, lists, FORMATS[format].order)) {
      const written = await this.workers.run(actor.id, writeBatchTask, format, context, batch, state);
      state = written.state;
      yield written.text;
    }
    yield frame.footer;
  }
}
