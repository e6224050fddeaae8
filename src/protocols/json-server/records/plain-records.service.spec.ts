import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann } from '../../../../test/support/samples.js';
import { aliasToColumns } from './alias.js';
import { PlainRecordsService } from './plain-records.service.js';
import type { RecordRow } from './record.entity.js';
import { RecordsRepository } from './records.repository.js';

const users = { key: 'users', name: 'users', textIds: false };

async function setUp() {
  const { service, mock } = await createUnit(PlainRecordsService);
  mock(RecordsRepository).find.mockResolvedValue({
    id: 5,
    ...aliasToColumns(1),
    content: '{"id":1,"a":1}',
  } as RecordRow);
  mock(RecordsRepository).update.mockResolvedValue();
  return service;
}

describe('PlainRecordsService', () => {
  it.each([
    [false, { id: 1, a: 1, b: 2 }],
    [true, { id: 1, b: 2 }],
  ])('keeps the id through a change (replacing: %s)', async (replaces, record) => {
    expect(await (await setUp()).update(ann, users, '1', { record: { id: 9, b: 2 }, replaces })).toEqual({
      record,
    });
  });

  it('refuses a record that has grown too large', async () => {
    const edit = { record: { b: 'x'.repeat(66_000) }, replaces: false };
    await expect((await setUp()).update(ann, users, '1', edit)).rejects.toThrow('at most 64 KiB');
  });

  it('refuses a precondition, having no version', async () => {
    await expect((await setUp()).remove(ann, users, '1', [1])).rejects.toMatchObject({ status: 412 });
  });
});
