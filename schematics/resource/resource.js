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
import { assertFree, namesFor } from './names.js';
import { addToAccessTest, addToApp } from './register.js';

export function resource(options) {
  return (tree, context) => {
    assertSupported(options);
    const names = namesFor(options.name?.toString());
    assertFree(tree, names);
    const files = apply(url('./files'), [
      filter((path) => options.spec !== false || !path.includes('.spec.')),
      applyTemplates(names),
      move(`src/${names.name}`),
    ]);
    context.addTask(new RunSchematicTask('resource-steps', names));
    return chain([mergeWith(files), addToApp(names), addToAccessTest(names), tidyChangedFiles()]);
  };
}

function assertSupported({ path, flat, skipImport, type = 'rest', crud = true }) {
  if (!path && !flat && !skipImport && type === 'rest' && crud) return;
  throw new SchematicsException(
    'A resource is a registered REST feature in a folder of src/. It takes no path, --flat, --skip-import, --type or --crud.',
  );
}
