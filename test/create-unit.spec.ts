import { Injectable } from '@nestjs/common';
import { getRepositoryToken, InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { Events } from '../src/common/events/events.js';
import { createUnit } from './support/create-unit.js';

class Note {
  id!: number;
}

@Injectable()
class NotesRepository {
  constructor(@InjectRepository(Note) private readonly notes: Repository<Note>) {}

  insert(): Promise<Note> {
    return this.notes.save({});
  }
}

@Injectable()
class NotesService {
  constructor(
    private readonly notes: NotesRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  create(): Promise<void> {
    return this.transactions.run(async () => this.events.publish(await this.notes.insert()));
  }
}

describe('createUnit', () => {
  it("builds the service's repository over a mocked TypeORM repository", async () => {
    const notes = { save: vi.fn().mockResolvedValue({ id: 1 }) };
    const { service, published } = await createUnit(NotesService, {
      provide: getRepositoryToken(Note),
      useValue: notes,
    });

    await service.create();

    expect(published).toEqual([{ id: 1 }]);
  });

  it('otherwise gives a mock of it, which throws until it is stubbed', async () => {
    const { service, mock, published } = await createUnit(NotesService);
    await expect(service.create()).rejects.toThrow('This call was not stubbed.');

    mock(NotesRepository).insert.mockResolvedValue({ id: 2 });
    await service.create();

    expect(published).toEqual([{ id: 2 }]);
  });
});
