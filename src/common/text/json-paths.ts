const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:,\n]|[^\s"{}[\]:,]+/g;

/** Extends a path such as `lists[0].todos` by a key or an index. */
export function joinPath(path: string, step: string | number): string {
  if (typeof step === 'number') return `${path}[${step}]`;
  return path ? `${path}.${step}` : step;
}

/** The line of the value at a path, in valid JSON. If there is none, it is the line of the nearest value around it. */
export function findPathLine(json: string, wanted: string): number {
  const open: { path: string; step: string | number }[] = [];
  let [line, found, previous] = [1, 1, ''];
  for (const [token] of json.matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (token === '\n') {
      line++;
      continue;
    }
    if (token === '}' || token === ']') open.pop();
    else if (token === ',' && typeof parent?.step === 'number') parent.step++;
    else if (token === ':' && parent) parent.step = JSON.parse(previous) as string;
    else if (token !== ',' && (typeof parent?.step !== 'string' || previous === ':')) {
      const path = parent ? joinPath(parent.path, parent.step) : '';
      if (wanted === path || wanted.startsWith(`${path}.`) || wanted.startsWith(`${path}[`)) found = line;
      if (token === '{' || token === '[') open.push({ path, step: token === '[' ? 0 : '' });
    }
    previous = token;
  }
  return found;
}
