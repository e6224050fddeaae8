import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startPostgres } from '../../scripts/postgres.js';
import { startProxy } from '../../scripts/proxy.js';
import { readSettings } from '../../src/common/config/settings.js';
import { PostgresEngine } from '../../src/common/database/postgres/postgres-engine.js';
import { PASSWORD, start } from '../support/app.js';
import { refusal } from '../support/client.js';
import { tickbox } from '../support/command.js';
import { newPostgresDatabase } from '../support/database.js';
import { listen } from '../support/events.js';

const directory = mkdtempSync(join(tmpdir(), 'tickbox-certificates-'));

/** Returns the path of a new certificate. Its key is beside it. */
function certify(name: string, authority?: string) {
  const path = join(directory, name);
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name}`.split(' ');
  const signer = authority ? ['-CA', authority, '-CAkey', `${authority}.key`] : [];
  execFileSync('openssl', [...request, ...signer, '-out', path, '-keyout', `${path}.key`], { stdio: 'pipe' });
  return path;
}

const [ca, otherCa] = [certify('authority'), certify('other-authority')];
const [serverCertificate, clientCertificate] = [certify('localhost', ca), certify('certified', ca)];
const postgres = await startPostgres({
  files: {
    ca: readFileSync(ca),
    certificate: readFileSync(serverCertificate),
    key: readFileSync(`${serverCertificate}.key`),
    hba: [
      'local all all trust',
      'hostssl all certified all cert',
      'hostssl all tls_only all trust',
      'hostnossl all plain_only all trust',
      'host all tickbox all trust',
    ].join('\n'),
  },
  settings: {
    ssl: 'on',
    ssl_ca_file: '../ca',
    ssl_cert_file: '../certificate',
    ssl_key_file: '../key',
    hba_file: 'hba',
    unix_socket_directories: tmpdir(),
  },
});
afterAll(() => {
  postgres.stop('fast');
  postgres.remove();
  rmSync(directory, { recursive: true });
});
const { port } = new URL(postgres.url);
for (const role of ['certified', 'tls_only', 'plain_only'])
  execFileSync('psql', [postgres.url, '-c', `CREATE ROLE ${role} LOGIN SUPERUSER`]);

const OUTCOME = `SELECT CASE WHEN ssl THEN 'encrypted' ELSE 'plain' END AS outcome FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;

/** The certificate is for `localhost`, so `127.0.0.1` is the same server under a wrong name. */
function toUrl(login: string, query: string) {
  return `postgres://${login}:${port}/postgres?${query}`
    .replace('=CA', `=${ca}`)
    .replace('=OTHER', `=${otherCa}`)
    .replaceAll('=CLIENT', `=${clientCertificate}`)
    .replace('=SOCKET', `=${tmpdir()}`);
}

async function connectWithTickbox(database: string) {
  const engine = new PostgresEngine(readSettings({ database }));
  onTestFinished(() => engine.close());
  const source = await engine.open([]).catch(() => undefined);
  return source ? (await source.query(OUTCOME))[0].outcome : 'refused';
}

function connectWithPsql(url: string) {
  return spawnSync('psql', [url, '-Atc', OUTCOME], { encoding: 'utf8' }).stdout.trim() || 'refused';
}

describe('sslmode', () => {
  it.each([
    ['tickbox@localhost', '', 'encrypted'],
    ['tickbox@localhost', 'sslmode=disable', 'plain'],
    ['tls_only@localhost', 'sslmode=disable', 'refused'],
    ['tickbox@localhost', 'sslmode=allow', 'plain'],
    ['tls_only@localhost', 'sslmode=allow', 'encrypted'],
    ['tickbox@localhost', 'sslmode=prefer', 'encrypted'],
    ['plain_only@localhost', 'sslmode=prefer', 'plain'],
    ['tickbox@127.0.0.1', 'sslmode=require', 'encrypted'],
    ['plain_only@localhost', 'sslmode=require', 'refused'],
    ['tickbox@127.0.0.1', 'sslmode=require&sslrootcert=CA', 'encrypted'],
    ['tickbox@localhost', 'sslmode=require&sslrootcert=OTHER', 'refused'],
    ['tickbox@localhost', 'sslmode=require&host=SOCKET', 'plain'],
    ['tickbox@localhost', 'sslmode=verify-ca', 'refused'],
    ['tickbox@127.0.0.1', 'sslmode=verify-ca&sslrootcert=CA', 'encrypted'],
    ['tickbox@localhost', 'sslmode=verify-ca&sslrootcert=OTHER', 'refused'],
    ['tickbox@localhost', 'sslmode=verify-full', 'refused'],
    ['tickbox@localhost', 'sslmode=verify-full&sslrootcert=CA', 'encrypted'],
    ['tickbox@127.0.0.1', 'sslmode=verify-full&sslrootcert=CA', 'refused'],
    ['certified@localhost', 'sslmode=require', 'refused'],
    ['certified@localhost', 'sslmode=require&sslcert=CLIENT&sslkey=CLIENT.key', 'encrypted'],
    ['tickbox@localhost', 'sslmode=requir', 'refused'],
  ])('for %s with "%s" is %s, as with psql', async (login, query, outcome) => {
    const url = toUrl(login, query);

    expect([await connectWithTickbox(url), connectWithPsql(url)]).toEqual([outcome, outcome]);
  });

  it.each([
    ['tickbox@localhost', 'ssl=true', 'refused'],
    ['tickbox@localhost', 'sslrootcert=CA', 'encrypted'],
    ['tickbox@127.0.0.1', 'sslrootcert=CA', 'refused'],
    ['tickbox@localhost', 'sslmode=require&sslrootcert=system', 'refused'],
    ['tickbox@localhost', 'sslmode=no-verify&sslrootcert=OTHER', 'encrypted'],
    ['tickbox@localhost', 'ssl=no-verify', 'encrypted'],
    ['tickbox@localhost', 'ssl=0', 'plain'],
  ])('for %s with "%s" is %s, as in earlier releases', async (login, query, outcome) => {
    expect(await connectWithTickbox(toUrl(login, query))).toBe(outcome);
  });

  it('comes from the environment, unless the URL has one', async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('PGSSLMODE', 'verify-full').stubEnv('PGSSLROOTCERT', ca);

    expect(await connectWithTickbox(toUrl('tickbox@localhost', ''))).toBe('encrypted');
    expect(await connectWithTickbox(toUrl('tickbox@127.0.0.1', ''))).toBe('refused');
    expect(await connectWithTickbox(toUrl('tickbox@127.0.0.1', 'sslmode=require'))).toBe('encrypted');
  });

  it('decides whether a server with no TLS is used', async () => {
    const url = await newPostgresDatabase();

    expect(await connectWithTickbox(`${url}?sslmode=prefer`)).toBe('plain');
    await expect(start({ database: `${url}?sslmode=require` })).rejects.toThrow('does not support SSL');
  });

  it('says what to add when the authority is unknown', async () => {
    const database = toUrl('tickbox@localhost', 'sslmode=verify-full');

    await expect(start({ database })).rejects.toThrow('Add sslrootcert=FILE');
  });

  it.each([
    ['sslmode=require', 1],
    ['sslmode=verify-ca&sslrootcert=CA', 1],
    ['sslmode=verify-full&sslrootcert=CA', 0],
    ['sslmode=require&uselibpqcompat=true', 0],
    ['', 0],
  ])('"%s" logs %i warnings that it verifies less than it did', async (query, count) => {
    const { api, logs } = await start({ database: toUrl('tickbox@localhost', query) });

    await Promise.all(Array.from({ length: 5 }, () => api.titles()));

    expect(logs.filter(({ msg }) => msg?.includes('use sslmode=verify-full'))).toHaveLength(count);
  });

  it('warns in a one-off command too', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const database = toUrl('tickbox@localhost', 'sslmode=require');

    expect((await tickbox(['user', 'add', 'ann@example.com', '--database', database], PASSWORD)).code).toBe(
      0,
    );

    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('use sslmode=verify-full'));
  });
});

describe('an encrypted connection that goes silent', () => {
  it('gives 503, is replaced by another, and does not hold up a shutdown', async () => {
    const proxy = await startProxy(toUrl('tls_only@127.0.0.1', 'sslmode=require'));
    onTestFinished(proxy.stop);
    const { app, api, stop } = await start({ database: proxy.url, queryTimeout: 2 });
    const stream = await listen(api);
    await api.titles();

    proxy.silence();
    expect(refusal(await api.get('/todos'))).toEqual([503, 'database_unavailable']);
    await api.add('After');
    await stream.expectTitles('After');
    expect(await app.get(DataSource).query(OUTCOME)).toEqual([{ outcome: 'encrypted' }]);

    proxy.silence();
    await stop();
  });
});
