import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { localUser } from '../../../../test/support/samples.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { UsersService } from '../../../users/users.service.js';
import { CollectionsService } from './collections.service.js';
import { parseSeed } from './seed-file.js';
import { SeedWriter } from './seed-writer.js';
import type { SeedRow } from './seed.entity.js';
import { SeedService } from './seed.service.js';
import { SeedsRepository } from './seeds.repository.js';

const createSeed = (...titles: string[]) =>
  parseSeed(JSON.stringify({ todos: titles.map((title) => ({ title })) }));

async function setUp(todosBefore = 0) {
  const { service, mock } = await createUnit(SeedService, CollectionsService);
  let saved: SeedRow | null = null;
  const [seeds, writer] = [mock(SeedsRepository), mock(SeedWriter)];
  seeds.find.mockImplementation(() => Promise.resolve(saved));
  seeds.save.mockImplementation((row) => Promise.resolve(void (saved = row)));
  seeds.findCollections.mockResolvedValue([]);
  writer.insertAll.mockResolvedValue();
  writer.upsertAll.mockResolvedValue();
  mock(UsersService).localUser.mockResolvedValue(localUser);
  mock(TodoReader).count.mockResolvedValue(todosBefore);
  return { service, writer };
}

describe('SeedService', () => {
  it('stores a seed once, and then only the edited records, when it follows edits', async () => {
    const { service, writer } = await setUp();
    await service.apply(createSeed('A', 'B'), false);
    const { notes } = await service.apply(createSeed('A', 'Edited'), false);
    await service.apply(createSeed('A', 'Edited'), true);

    expect(notes).toEqual([expect.stringContaining('only with --watch')]);
    expect(writer.insertAll).toHaveBeenCalledOnce();
    expect(writer.upsertAll.mock.calls.map((call) => call[2])).toEqual([
      [{ alias: 2, line: 1, value: { title: 'Edited' } }],
    ]);
  });

  it('adds no todos to a database that has some, and says so', async () => {
    const { service, writer } = await setUp(1);

    expect((await service.apply(createSeed('A'), false)).notes).toEqual([
      expect.stringContaining('already has todos'),
    ]);
    expect(writer.insertAll).not.toHaveBeenCalled();
  });
});
