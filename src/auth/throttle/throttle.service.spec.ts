import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { freezeTime } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { fromNow, MINUTE } from '../../common/time/instant.js';
import { HASHING_THREADS } from '../../users/passwords/passwords.js';
import { EmailChangeRequested } from '../../users/user.events.js';
import { FailuresRepository } from './failures.repository.js';
import type { SignInFailure } from './sign-in-failure.entity.js';
import { ThrottleService } from './throttle.service.js';

const HOME = '192.0.2.1';
const refusal = { status: 429, code: 'too_many_attempts' };

async function setUp() {
  const { service, module, mock } = await createUnit(ThrottleService);
  await module.init();
  const failures = mock(FailuresRepository);
  const rows = new Map<string, SignInFailure>();
  failures.find.mockImplementation((source) => Promise.resolve(rows.get(source) ?? null));
  failures.save.mockImplementation((failure) => Promise.resolve(void rows.set(failure.source, failure)));
  failures.delete.mockImplementation((source) => Promise.resolve(void rows.delete(source)));
  const attempt = (right: boolean, address = HOME, email = 'ann@example.com') =>
    service.attemptPassword(email, address, () => Promise.resolve(right));
  const fail = async (times: number, address?: string, email?: string) => {
    for (let count = 0; count < times; count++) expect(await attempt(false, address, email)).toBe(false);
  };
  const changeEmail = (userId: number, address = HOME) =>
    module.get(Events).publish(new EmailChangeRequested(userId, address));
  return { service, attempt, fail, changeEmail };
}

describe('ThrottleService', () => {
  freezeTime();

  it('refuses even the right password after ten wrong ones, until 15 minutes after the first', async () => {
    const { attempt, fail } = await setUp();
    await fail(1);
    vi.setSystemTime(fromNow(5 * MINUTE));
    await fail(9);

    await expect(attempt(true)).rejects.toMatchObject({ ...refusal, headers: { 'retry-after': '600' } });
  });

  it('refuses the eleventh wrong key, which locks nobody out of signing in', async () => {
    const { service, attempt } = await setUp();
    for (let count = 0; count < 10; count++) await service.countWrongKey('ann@example.com', HOME);

    await expect(service.countWrongKey('ann@example.com', HOME)).rejects.toMatchObject(refusal);
    expect(await attempt(true)).toBe(true);
  });

  it('locks out neither that account elsewhere, nor another account there', async () => {
    const { attempt, fail } = await setUp();
    await fail(10);

    expect(await attempt(true, '192.0.2.2')).toBe(true);
    expect(await attempt(true, HOME, 'bob@example.com')).toBe(true);
  });

  it('starts counting again after the right password', async () => {
    const { attempt, fail } = await setUp();
    await fail(9);
    await attempt(true);
    await fail(9);

    expect(await attempt(true)).toBe(true);
  });

  it('refuses a network after a hundred wrong passwords for any accounts', async () => {
    const { attempt, fail } = await setUp();
    for (let user = 0; user < 20; user++) await fail(5, HOME, `user${user}@example.com`);

    await expect(attempt(true)).rejects.toMatchObject(refusal);
  });

  it.each([
    ['2001:db8::1', '[2001:db8::ffff]:4000'],
    ['192.0.2.1:4000', '192.0.2.1:4001'],
    ['192.0.2.1', '::ffff:192.0.2.1'],
  ])('takes %s and %s for one network', async (first, second) => {
    const { attempt, fail } = await setUp();
    await fail(10, first);

    await expect(attempt(true, second)).rejects.toMatchObject(refusal);
  });

  it('allows a user ten changes of e-mail address from anywhere, and a network a hundred', async () => {
    const { attempt, changeEmail } = await setUp();
    for (let count = 0; count < 100; count++) await changeEmail(count % 10);

    await expect(changeEmail(0, '192.0.2.2')).rejects.toMatchObject(refusal);
    await expect(changeEmail(10)).rejects.toMatchObject(refusal);
    await expect(changeEmail(10, '192.0.2.2')).resolves.toBeUndefined();
    expect(await attempt(true)).toBe(true);
  });

  it('stops a burst of attempts that all arrive before the last allowed one has failed', async () => {
    const { attempt, fail } = await setUp();
    await fail(9);

    const results = await Promise.allSettled(Array.from({ length: 10 }, () => attempt(false)));

    expect(results.filter(({ status }) => status === 'fulfilled').length).toBeLessThanOrEqual(
      HASHING_THREADS,
    );
    expect(results.at(-1)).toMatchObject({ reason: refusal });
  });
});
