import { DataSource } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Transactions } from '../../src/common/database/transactions.js';
import { start, type Started } from '../support/app.js';
import { refusal } from '../support/client.js';

const onWriter = ({ app }: Started, sql: string) =>
  app.get(Transactions).run(() => app.get(DataSource).manager.query(sql));

describe('SQLite', () => {
  it('commits durably, with foreign keys', async () => {
    expect(
      await onWriter(
        await start(),
        'SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_foreign_keys',
      ),
    ).toEqual([{ journal_mode: 'wal', synchronous: 2, foreign_keys: 1 }]);
  });

  it('answers 507 when full, loses nothing, and resumes', async () => {
    const started = await start();
    const { api } = started;
    await api.add('Before');
    const [{ page_count: pages }] = await onWriter(started, 'PRAGMA page_count');
    await onWriter(started, `PRAGMA max_page_count = ${pages + 60}`);
    const answers = await Promise.all(
      Array.from({ length: 30 }, (_, n) =>
        api.post('/todos', { title: `Big ${n}`, notes: 'x'.repeat(40_000) }),
      ),
    );
    await onWriter(started, 'PRAGMA max_page_count = 1000000');
    await api.add('After');

    const stored = answers.filter(({ status }) => status === 201).map(({ body }) => body.title);
    expect(
      new Set(answers.filter(({ status }) => status !== 201).map((answer) => refusal(answer).join())),
    ).toEqual(new Set(['507,storage_full']));
    expect((await api.titles()).sort()).toEqual(['After', 'Before', ...stored].sort());
  });
});
