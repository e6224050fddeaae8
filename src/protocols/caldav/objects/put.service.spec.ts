import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { aCalendar, anEntry, parseIcs, vtodo } from '../../../../test/support/ical.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import type { Entry } from '../store/entries.repository.js';
import { ObjectReader } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';
import { PutService } from './put.service.js';
import { WritePreconditions } from './write-preconditions.js';

const text = vtodo('u1', 'SUMMARY:Old');

async function setUp(existing: Entry | undefined) {
  const { service, mock } = await createUnit(PutService);
  mock(WritePreconditions).checkPut.mockResolvedValue(existing);
  mock(ObjectReader).findByName.mockResolvedValue(
    existing && { ...existing, etag: '1-1', content: { todo: aTodo(), text, wholeText: text } },
  );
  mock(ObjectWriter).update.mockResolvedValue(aTodo());
  mock(ObjectWriter).readAndUpdate.mockResolvedValue(aTodo());
  const put = async (sent: string) => service.put(ann, aCalendar(), 'u1.ics', await parseIcs(sent), {});
  return { put, mock };
}

describe('PutService', () => {
  it('edits a todo only if the text differs', async () => {
    const { put, mock } = await setUp(anEntry());

    expect([await put(text), await put(vtodo('u1', 'SUMMARY:New'))]).toEqual([false, false]);
    expect(mock(ObjectWriter).update.mock.calls).toMatchObject([
      [ann, aTodo(), { fields: { title: 'Old' } }, { fields: { title: 'New' } }],
    ]);
  });
});
