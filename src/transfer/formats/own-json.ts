import { isNewerField } from './fingerprint-fields.js';
import type { TextFile } from './format.js';
import { OWN_KEYS } from './json.js';
import { hasFieldKey } from './loose-keys.js';

const OUTER_KEYS = ['format', 'version', 'database', 'lists', 'todos'];
const ONLY_OURS = ['listId', 'repeatFrom', 'seriesStart', 'extra'];
const INSTANT = /^"\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)"$/i;
const DAY_OR_INSTANT = new RegExp(String.raw`^(null|"\d{4}-\d\d-\d\d")$|${INSTANT.source}`, 'i');
/** How we write the values that other programs write differently under the same names. */
const SHAPES = {
  completed: /^(true|false)$/,
  priority: /^"(high|medium|low|none)"$/,
  due: DAY_OR_INSTANT,
  start: DAY_OR_INSTANT,
  createdAt: INSTANT,
  updatedAt: INSTANT,
};

/** An export says that it is ours. Without that, the todos' names and values must be. */
export function isOwnJson({ json }: TextFile): boolean {
  if (!json) return false;
  if (json.listValues('format').includes('"tickbox"')) return true;
  const hasOurFrame = json.has('todos') && json.listKeys().every((key) => OUTER_KEYS.includes(key));
  if (!json.isArray && !hasOurFrame) return false;
  const holder = json.isArray ? '' : 'todos';
  const keys = json.listKeys(holder);
  if (keys.length === 0) return json.listValues(holder).length === 0;
  const others = keys.filter((key) => !OWN_KEYS.has(key));
  // A newer field is no sign, or another app's file with such a key would be read differently than before.
  const hasOnlyOurKeys = others.length === 0 && !keys.some(isNewerField);
  const hasOurNames = hasOnlyOurKeys || (ONLY_OURS.some((key) => keys.includes(key)) && !hasFieldKey(others));
  const hasOurValues = Object.entries(SHAPES).every(([key, shape]) =>
    json.listValues(holder ? `${holder}.${key}` : key).every((value) => shape.test(value)),
  );
  return keys.includes('title') && hasOurNames && (hasOurValues || keys.includes('seriesStart'));
}
