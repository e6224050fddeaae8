// Writes the files that are derived from the source. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

import { lexicographicSortSchema, printSchema } from 'graphql';
import openapiTS, { astToString } from 'openapi-typescript';
import { readSettings } from '../dist/common/config/settings.js';
import { createApp } from '../dist/create-app.js';
import { GraphqlLoader } from '../dist/protocols/graphql/graphql-loader.js';
import { ApiDescription } from '../dist/system/api-description.js';
import { buildScenarioSchema } from '../dist/system/workbench/scenario/scenario-schema.js';
import { root } from './run.js';

const app = await createApp(readSettings({ database: ':memory:', logLevel: 'silent' }));
const description = JSON.stringify(app.get(ApiDescription).document, null, 2);
const { schema } = await app.get(GraphqlLoader).service();
const files = {
  'schema.graphql': `${printSchema(lexicographicSortSchema(schema))}\n`,
  'scenario.schema.json': `${JSON.stringify(buildScenarioSchema(), null, 2)}\n`,
  'openapi.json': `${description}\n`,
  'packages/client/src/schema.generated.ts': `// Generated from openapi.json by \`npm run generate\`. Do not edit.\n${astToString(await openapiTS(description))}`,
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
