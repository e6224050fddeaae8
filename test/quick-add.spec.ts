import { describe, expect, it } from 'vitest';
import { createClient, unwrap } from '../packages/client/src/index.js';
import { setClock, shareServer } from './support/app.js';

const startShared = shareServer();

const DRY = '/todos/quick?dryRun=true';

async function setUp() {
  setClock('2026-12-22T10:00:00Z');
  const app = await startShared();
  const ann = await app.signUp('ann', 'user', 'Europe/Berlin');
  return { ...app, ann, client: createClient({ baseUrl: app.api.url, token: ann.accessToken }) };
}

describe('a dry run of quick add', () => {
  it('shows what is then stored, and uses up neither an id nor a key', async () => {
    const { ann, client } = await setUp();
    const request = {
      body: { text: 'Pay rent every month on the 30th @Bills', labels: ['bills'] },
      params: { header: { 'Idempotency-Key': 'rent' } },
    };
    const { data, response } = await client.POST(DRY, request);
    const { parts, upcoming, ...fields } = data!;

    expect([response.status, response.headers.get('etag')]).toEqual([200, null]);
    expect(parts).toEqual([
      { kind: 'recurrence', start: 9, end: 32 },
      { kind: 'label', start: 33, end: 39 },
    ]);
    expect(upcoming).toEqual(['2027-01-30', '2027-02-28', '2027-03-30']);
    expect(fields).toMatchObject({ title: 'Pay rent', due: '2026-12-30', priority: 'none', parentId: null });
    expect(await ann.read('/todos')).toEqual([]);
    expect(await unwrap(client.POST('/todos/quick', request))).toMatchObject({ ...fields, id: 1 });
  });

  it('takes ignore and typedAt, as a real one does', async () => {
    const { ann } = await setUp();
    const body = {
      text: 'Call tomorrow @bob',
      ignore: [{ start: 14, end: 18 }],
      typedAt: '2026-12-19T23:30:00Z',
    };
    const fields = { title: 'Call @bob', due: '2026-12-21', labels: [] };

    expect(await ann.ok('POST', DRY, body)).toMatchObject({ ...fields, upcoming: [] });
    expect(await ann.ok('POST', '/todos/quick?dryRun=false', body)).toMatchObject({ ...fields, version: 1 });
  });

  it('is refused as a real one is', async () => {
    const { ann, signUp } = await setUp();
    const theirs = await (await signUp('bob')).ok('POST', '/lists', { name: 'Theirs' });
    const cases: [object, number, string?][] = [
      [{ listId: theirs.id }, 404],
      [{ text: 'x'.repeat(1001) }, 400, 'title'],
      [{ typedAt: '2026-12-19' }, 400, 'typedAt'],
      [{ ignore: [{ start: 0, end: 5 }] }, 400, 'ignore'],
      [{ ignore: [{ start: 2, end: 1 }] }, 400, 'ignore'],
      [{ ignore: [{ start: '0', end: 1 }] }, 400, 'ignore'],
      [{ ignore: [null] }, 400, 'ignore'],
    ];

    for (const path of [DRY, '/todos/quick']) {
      for (const [given, ...expected] of cases) {
        const { status, body } = await ann.post(path, { text: 'Call', ...given });
        expect([status, body.errors?.[0].field].filter(Boolean)).toEqual(expected);
      }
    }
  });
});

describe('GET /recurrence', () => {
  const path = (query: Record<string, string>) => `/recurrence?${new URLSearchParams(query).toString()}`;

  it("gives the dates after due, in the caller's zone or the one named, until the rule ends", async () => {
    const { ann } = await setUp();
    const daily = { rule: 'rrule:freq=daily', due: '2027-03-26T08:00:00Z' };

    expect(await ann.read(path(daily))).toEqual([
      '2027-03-27T08:00:00.000Z',
      '2027-03-28T07:00:00.000Z',
      '2027-03-29T07:00:00.000Z',
    ]);
    expect((await ann.read(path({ ...daily, timeZone: 'UTC' })))[2]).toBe('2027-03-29T08:00:00.000Z');
    expect(await ann.read(path({ rule: 'FREQ=MONTHLY;COUNT=3', due: '2027-01-31' }))).toEqual([
      '2027-02-28',
      '2027-03-31',
    ]);
  });

  it('names what is wrong', async () => {
    const { ann } = await setUp();
    const detail = async (query: Record<string, string>) => (await ann.get(path(query))).body.detail;
    const due = '2027-03-01';

    expect(await detail({ rule: 'FREQ=HOURLY', due })).toBe('rule must not be finer than daily.');
    expect(await detail({ rule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', due })).toMatch(/^rule never occurs/);
    expect(await detail({ rule: 'FREQ=DAILY' })).toBe('due is required.');
  });
});
