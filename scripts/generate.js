// Writes the files that are derived from the source. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readSettings } from '../dist/config/settings.js';
import { createApp } from '../dist/create-app.js';
import { ApiDescription } from '../dist/system/api-description.js';
import { root } from './run.js';

const app = await createApp(readSettings({ database: ':memory:', logLevel: 'silent' }));
const files = {
  'openapi.json': `${JSON.stringify(app.get(ApiDescription).document, null, 2)}\n`,
};
await app.close();

for (const [name, content] of Object.entries(files)) {
  const path = root + name;
  if (!process.argv.includes('--check')) {
    writeFileSync(path, content);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    console.error(`${name} is stale. Run: npm run generate`);
    process.exitCode = 1;
  }
}
