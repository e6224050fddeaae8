type Side = 'request' | 'response';

/** What a program that was written against one OpenAPI document could trip over in another. */
export function breaksBetween(before: any, after: any) {
  const breaks: string[] = [];
  const resolved = (document: any, schema: any): any => {
    if (schema?.$ref) return document.components.schemas[schema.$ref.split('/').at(-1)];
    return schema?.allOf ? { ...resolved(document, schema.allOf[0]), nullable: schema.nullable } : schema;
  };

  function compare(at: string, side: Side, oldSchema: any, newSchema: any) {
    const [old, now] = [resolved(before, oldSchema), resolved(after, newSchema)];
    if (!old) return;
    if (!now) return void breaks.push(`${at} is gone`);
    const note = (isBroken: unknown, what: string) => isBroken && breaks.push(`${at}${what}`);
    const lacking = (from: unknown[] = [], within: unknown[] = []) =>
      from.filter((each) => !within.includes(each));

    note(old.type !== now.type, ' has another type');
    for (const value of now.enum ? lacking(old.enum, now.enum) : []) note(true, ` has lost ${value}`);
    if (side === 'request') {
      note(old.nullable && !now.nullable, ' refuses null');
      for (const name of lacking(now.required, old.required)) note(true, `.${name} is now required`);
      for (const most of ['maxLength', 'maxItems', 'maximum'])
        note(now[most] < (old[most] ?? Infinity), ` has a lower ${most}`);
      for (const least of ['minLength', 'minimum'])
        note(now[least] > (old[least] ?? -Infinity), ` has a higher ${least}`);
    } else {
      note(now.nullable && !old.nullable, ' may be null');
      for (const name of lacking(old.required, now.required)) note(true, `.${name} may be absent`);
    }
    compare(`${at}[]`, side, old.items, now.items);
    for (const [name, property] of Object.entries(old.properties ?? {}))
      compare(`${at}.${name}`, side, property, now.properties?.[name]);
  }

  function compareContent(at: string, side: Side, old: any, now: any) {
    for (const [type, { schema }] of Object.entries<any>(old?.content ?? {}))
      compare(at, side, schema, now?.content?.[type]?.schema);
  }

  /** A route's parameters as the schema of one object. */
  const parametersOf = ({ parameters = [] }: any) => ({
    properties: Object.fromEntries(parameters.map(({ name, schema = {} }: any) => [name, schema])),
    required: parameters.filter(({ required }: any) => required).map(({ name }: any) => name),
  });

  for (const [path, operations] of Object.entries<any>(before.paths)) {
    for (const [method, old] of Object.entries<any>(operations)) {
      const [at, now] = [`${method} ${path}`, after.paths[path]?.[method]];
      if (now?.operationId !== old.operationId) {
        breaks.push(`${at} is gone`);
        continue;
      }
      compare(`${at} parameters`, 'request', parametersOf(old), parametersOf(now));
      compareContent(`${at} body`, 'request', old.requestBody, now.requestBody);
      for (const [status, response] of Object.entries(old.responses)) {
        if (!now.responses[status]) breaks.push(`${at} ${status} is gone`);
        compareContent(`${at} ${status}`, 'response', response, now.responses[status]);
      }
    }
  }
  // The typed client exports these by name.
  for (const name of Object.keys(before.components.schemas))
    if (!after.components.schemas[name]) breaks.push(`${name} is gone`);
  return breaks;
}
