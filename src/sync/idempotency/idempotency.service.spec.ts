import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { ann, bob, freezeTime } from '../../../test/support/samples.js';
import type { AuthenticatedRequest } from '../../common/http/access.js';
import { NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { AnswersRepository } from './answers.repository.js';
import { IdempotencyService, MAX_ANSWER_BYTES, MAX_ANSWERS } from './idempotency.service.js';

const DAY_AGO = '2027-02-28T09:00:00.000Z';
const request = { actor: ann, url: '/todos', body: { title: 'New', notes: 'More' } };

async function setUp() {
  const { service, module, mock } = await createUnit(IdempotencyService);
  const answers = mock(AnswersRepository);
  const rows: Parameters<AnswersRepository['save']>[0][] = [];
  answers.save.mockImplementation((row) => Promise.resolve(void rows.push(row)));
  answers.findSince.mockImplementation((cutoff, userId, key) =>
    Promise.resolve(
      rows.find((row) => row.createdAt > cutoff && row.userId === userId && row.key === key) ?? null,
    ),
  );
  answers.findTotalsSince.mockResolvedValue([]);
  let runs = 0;
  const handle = vi.fn(() => Promise.resolve({ run: ++runs }));
  const send = (changes: object = {}, key = 'key') =>
    service.answer({ ...request, ...changes } as unknown as AuthenticatedRequest, key, handle);
  return { module, answers, handle, send };
}

describe('IdempotencyService', () => {
  freezeTime();

  it("replays the first answer to a retry, whatever the order of its body's keys", async () => {
    const { handle, send } = await setUp();

    expect(await send()).toEqual({ body: { run: 1 }, replayed: false });
    expect(await send({ body: { notes: 'More', title: 'New' } })).toEqual({
      body: { run: 1 },
      replayed: true,
    });
    expect(handle).toHaveBeenCalledOnce();
  });

  it.each([
    ['body', {}, { body: { title: 'Other' } }],
    ['URL', {}, { url: '/lists' }],
    ['file', { body: Buffer.from('one') }, { body: Buffer.from('two') }],
  ])('refuses the same key with another %s', async (_what, first, second) => {
    const { send } = await setUp();
    await send(first);

    await expect(send(second)).rejects.toMatchObject({ status: 422, code: 'idempotency_key_reused' });
  });

  it('runs a request anew for another key, another user or another day', async () => {
    const { send } = await setUp();
    await send();

    expect(await send({}, 'other')).toEqual({ body: { run: 2 }, replayed: false });
    expect(await send({ actor: bob })).toEqual({ body: { run: 3 }, replayed: false });
    vi.setSystemTime(fromNow(DAY));
    expect(await send()).toEqual({ body: { run: 4 }, replayed: false });
  });

  it('does not remember a failure', async () => {
    const { handle, send } = await setUp();
    handle.mockRejectedValueOnce(new NotFound('list'));

    await expect(send()).rejects.toThrow(NotFound);
    expect(await send()).toEqual({ body: { run: 1 }, replayed: false });
  });

  it.each([
    ['count', MAX_ANSWERS],
    ['bytes', MAX_ANSWER_BYTES],
  ])('at the cap on %s, replays but refuses a new key until enough has expired', async (measure, cap) => {
    const { answers, handle, send } = await setUp();
    const tally = (hoursAgo: number, amount: number) => ({
      userId: ann.id,
      hour: '',
      count: 1,
      bytes: 1,
      lastAt: fromNow(-hoursAgo * HOUR),
      [measure]: amount,
    });
    answers.findTotalsSince.mockResolvedValue([tally(1, cap - 1)]);
    await send();
    answers.findTotalsSince.mockResolvedValue([tally(1, cap - 1), tally(22, 1), tally(23, 1)]);

    await expect(send({}, 'new')).rejects.toMatchObject({ status: 429, headers: { 'retry-after': '7200' } });
    expect(await send()).toEqual({ body: { run: 1 }, replayed: true });
    expect(handle).toHaveBeenCalledOnce();
  });

  it('clears answers after a day', async () => {
    const { module, answers } = await setUp();
    answers.deleteBefore.mockResolvedValue();
    await module.init();

    await runScheduledJobs(module);

    expect(answers.deleteBefore).toHaveBeenCalledExactlyOnceWith(DAY_AGO);
  });
});
