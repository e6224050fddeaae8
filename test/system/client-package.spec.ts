import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { start } from '../support/app.js';
import { eventually, openBrowser } from '../support/browser.js';
import { shellIn } from '../support/checkout.js';
import { front } from '../support/front.js';
import { scratch } from '../support/scratch.js';

/** The manual's examples in one language, as one text that calls this server. */
function readExamples(language: string, url: string) {
  const blocks = readFileSync('docs/client.md', 'utf8').matchAll(
    new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'),
  );
  return [...blocks].map(([, code]) => code!.replaceAll('http://localhost:3000', url)).join('\n');
}

const WRONG_USES = `
// @ts-expect-error A title is text.
await api.POST('/todos', { body: { title: 5 } });
// @ts-expect-error This route has no pages.
await readAll(api, '/users/me');
// @ts-expect-error The path needs its id.
await readAll(api, '/todos/{id}/comments');
// @ts-expect-error A list has a name.
(await readAll(api, '/lists'))[0].title;
`;

describe('the client', () => {
  it("installs alone, and compiles and runs the manual's examples", { timeout: 600_000 }, async () => {
    const { api, signUp } = await start({ anonymous: true });
    await api.read('/users/me');
    await signUp('ann');
    const cwd = scratch();
    const run = shellIn(cwd);
    await shellIn('.')('npm', 'pack', './packages/client', '--pack-destination', cwd);
    const tarball = join(cwd, readdirSync(cwd)[0]!);
    writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');

    await run('npm', 'install', '--prefer-offline', '--no-audit', tarball);

    expect(statSync(tarball).size).toBeLessThan(50_000);
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      '@tickbox',
      'openapi-fetch',
      'openapi-typescript-helpers',
    ]);
    writeFileSync(join(cwd, 'examples.ts'), readExamples('js', api.url) + WRONG_USES);
    await run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'examples.ts');
    const child = spawn(process.execPath, ['examples.js'], { cwd });
    onTestFinished(() => void child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    const opening = '1 on this page, 1 done in all\nann@example.com has 1 list\nBuy milk\n';
    await eventually(() => output).toBe(opening);
    await api.add('Live');
    await eventually(() => output).toBe(`${opening}Buy milk,Live\n`);
  });

  it('is the same as tickbox/client and as /client.js', async () => {
    const { api } = await start({ anonymous: false });
    const cwd = scratch();
    writeFileSync(join(cwd, 'client.mjs'), (await api.get('/client.js')).text);
    const listExports = (directory: string, name: string) =>
      shellIn(directory)(
        process.execPath,
        '-e',
        `import('${name}').then((all) => console.log(Object.keys(all).join()))`,
      );

    expect([await listExports('.', 'tickbox/client'), await listExports(cwd, './client.mjs')]).toEqual(
      Array(2).fill(
        'Session,TickboxError,catchUp,createClient,followChanges,readAll,readPages,streamChanges,unwrap\n',
      ),
    );
  });

  it('is imported by a page on another port, and calls the server that it came from', async () => {
    const { api } = await start();
    for (const title of ['One', 'Two']) await api.add(title);
    const site = await front((_, response) =>
      response.end(`<!doctype html>${readExamples('html', api.url)}`),
    );

    const page = await (await openBrowser())(site.url);

    await eventually(() => page.locator('body').textContent()).toBe('One, Two');
  });
});
