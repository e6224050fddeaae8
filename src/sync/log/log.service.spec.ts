import { describe, expect, it } from 'vitest';
import { runChores, unit } from '../../../test/support/mocks.js';
import { EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { CredentialEnded } from '../../auth/auth.events.js';
import { idsOf } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import { Events } from '../../common/events/events.js';
import { LocalUserClaimed, PasswordChanged, UserDeleting } from '../../users/user.events.js';
import { AnnouncementsRepository } from './announcements.repository.js';
import type { LogEntry } from './log-entry.entity.js';
import { LogRepository } from './log.repository.js';
import { LogService } from './log.service.js';

async function setUp() {
  const { module, mock } = await unit(LogService);
  mock(Installation).databaseName.mockResolvedValue('epoch');
  await module.init();
  return { module, mock, log: mock(LogRepository) };
}

describe('LogService', () => {
  const access = { subjects: [{ userId: 7 }, 'access', [7]] };
  const members = { listId: 3 };
  freezeTime();

  it.each<[object, object]>([
    [new UserDeleting(7), access],
    [new CredentialEnded(7), access],
    [new PasswordChanged(7), access],
    [new LocalUserClaimed(7), access],
  ])('logs %o as %j', async (event, expected) => {
    const { module, mock } = await setUp();
    const announce = mock(AnnouncementsRepository);
    const names = ['subjects', 'commentsOn', 'settle'] as const;
    for (const name of names) announce[name].mockResolvedValue();

    await module.get(Events).publish(event);

    expect(
      Object.fromEntries(names.flatMap((name) => announce[name].mock.calls.map((args) => [name, args]))),
    ).toEqual(expected);
  });

  it.each([
    ['entries older than 30 days, up to the first that is not', 100, [1]],
    ['all but the latest two million entries', 2_000_003, [1, 2, 3]],
  ])('clears %s', async (_what, head, cleared) => {
    const { module, log } = await setUp();
    log.head.mockResolvedValue(head);
    log.oldest.mockResolvedValue(
      [EARLIER, NOW, EARLIER, NOW].map((at, index) => ({ id: index + 1, at }) as LogEntry),
    );
    log.clear.mockResolvedValue();

    await runChores(module);

    expect(log.clear.mock.calls.map(([entries]) => idsOf(entries))).toEqual([cleared]);
  });
});
