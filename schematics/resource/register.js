import { SchematicsException } from '@angular-devkit/schematics';
import { withImport, withLastItem } from '../../scripts/source-text.js';

const APP_MODULE = 'src/app.module.ts';
const ACCESS_TEST = 'test/access.spec.ts';

export function addToApp({ name, Name }) {
  return (tree) => {
    const imported = withImport(tree.readText(APP_MODULE), `${Name}Module`, `./${name}/${name}.module.js`);
    tree.overwrite(APP_MODULE, withLastItem(imported, 'imports: [', `${Name}Module`));
  };
}

/** Adds the routes to the table of who may call what, and a row of the owner's for them to be tried on. */
export function addToAccessTest({ name, inList, sampleBody, changedBody }) {
  const body = `() => (${changedBody})`;
  const ownerRows = `
    ['GET /${name}', '200 200 200 200 200 200'],
    ['POST /${name}', '201 201 403 201 201 201', ${body}],
    ['GET /${name}/:id', '404 404 200 404 404 200'],
    ['PATCH /${name}/:id', '404 404 403 404 404 200', ${body}],
    ['DELETE /${name}/:id', '404 404 403 404 404 204'],`;
  const listRows = `
    ['GET /lists/:id/${name}', '404 404 200 200 200 200'],
    ['POST /lists/:id/${name}', '404 404 403 403 201 201', ${body}],
    ['GET /${name}/:id', '404 404 200 200 200 200'],
    ['PATCH /${name}/:id', '404 404 403 403 200 200', ${body}],
    ['DELETE /${name}/:id', '404 404 403 403 204 204'],`;
  const rows = inList ? listRows : ownerRows;
  const path = inList ? `\`/lists/\${list.id}/${name}\`` : `'/${name}'`;
  const id = `\n'${name}': (await owner.ok('POST', ${path}, ${sampleBody})).id,`;
  return (tree) => {
    const withRows = insert(tree.readText(ACCESS_TEST), 'const TABLE', '\n];', rows);
    tree.overwrite(ACCESS_TEST, insert(withRows, 'const ids: Ids', '\n  };', id));
  };
}

function insert(text, opening, closing, addition) {
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0) throw new SchematicsException(`Found no "${opening}" in ${ACCESS_TEST}.`);
  return text.slice(0, end) + addition + text.slice(end);
}
