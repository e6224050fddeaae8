import {
  apply,
  applyTemplates,
  chain,
  filter,
  mergeWith,
  move,
  SchematicsException,
  url,
} from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks/index.js';
import { tidyChangedFiles } from '../changed-files.js';
import { describeFields, parseFields } from './fields.js';
import { assertFree, buildNames } from './names.js';
import { addToAccessTest, addToApp } from './register.js';

const SCOPES = ['owner', 'list'];

export function resource(options) {
  return (tree, context) => {
    assertSupported(options);
    const { fields = 'name:text', scope = 'owner' } = JSON.parse(process.env.NEST_RESOURCE_OPTIONS ?? '{}');
    if (!SCOPES.includes(scope)) throw new SchematicsException(`--scope is ${SCOPES.join(' or ')}.`);
    const names = buildNames(options.name?.toString());
    assertFree(tree, names);
    const values = { ...names, ...describeFields(parseFields(fields)), inList: scope === 'list' };
    const files = apply(url('./files'), [
      filter((path) => options.spec !== false || !path.includes('.spec.')),
      applyTemplates(values),
      move(`src/${names.name}`),
    ]);
    context.addTask(new RunSchematicTask('resource-steps', { name: names.name, singular: names.singular }));
    return chain([mergeWith(files), addToApp(names), addToAccessTest(values), tidyChangedFiles()]);
  };
}

function assertSupported({ path, flat, skipImport, type = 'rest', crud = true }) {
  if (!path && !flat && !skipImport && type === 'rest' && crud) return;
  throw new SchematicsException(
    'A resource is a registered REST feature in a folder of src/. It takes no path, --flat, --skip-import, --type or --crud.',
  );
}
