import { SchematicsException } from '@angular-devkit/schematics';

const STRING = { column: 'text', type: 'string', mapAs: 'String' };
const NUMBER = { type: 'number', mapAs: 'Number' };

/** For each type of `--fields`: its column, its decorator, and values for the generated tests, as source text. */
const TYPES = {
  text: {
    ...STRING,
    decorator: 'TextField',
    options: ['max: 1000'],
    samples: ["'Secret'", "'Changed'"],
    invalid: '5',
  },
  int: { ...NUMBER, column: 'integer', decorator: 'IntegerField', samples: ['15', '30'], invalid: '1.5' },
  number: {
    ...NUMBER,
    column: 'double precision',
    decorator: 'NumberField',
    samples: ['1.5', '2.5'],
    invalid: "'many'",
  },
  boolean: {
    column: 'boolean',
    type: 'boolean',
    mapAs: 'Boolean',
    decorator: 'BooleanField',
    samples: ['true', 'false'],
    invalid: "'yes'",
  },
  date: {
    ...STRING,
    decorator: 'DayField',
    samples: ["'2027-03-01'", "'2027-03-02'"],
    invalid: "'2027-02-30'",
  },
  instant: {
    ...STRING,
    decorator: 'InstantField',
    samples: ["'2027-03-01T09:00:00.000Z'", "'2027-03-02T09:00:00.000Z'"],
    invalid: "'2027-03-01'",
  },
};

/** The resource has these already. The change feed would hide a row that has a `deletedAt`. */
const RESERVED = ['id', 'owner', 'ownerId', 'list', 'listId', 'createdAt', 'updatedAt', 'deletedAt'];

/** Reads `title:text,minutes:int?`. A question mark lets a field be left out, or null. */
export function parseFields(text) {
  const fields = text.split(',').map((part) => parseField(part.trim()));
  // To SQLite, column names that differ only in case are the same.
  const taken = new Set(RESERVED.map((name) => name.toLowerCase()));
  for (const { name } of fields) {
    if (taken.has(name.toLowerCase()) || name in Object.prototype) {
      throw new SchematicsException(`Choose another name for the field ${name}: that one is taken.`);
    }
    taken.add(name.toLowerCase());
  }
  return fields;
}

function parseField(text) {
  const [, name, typeName, mark] = /^([a-z][a-zA-Z\d]{0,62}):(\w+)(\??)$/.exec(text) ?? [];
  if (!name) {
    throw new SchematicsException(`"${text}" is no field. Write them like title:text,dueOn:date?`);
  }
  if (!Object.hasOwn(TYPES, typeName)) {
    const known = Object.keys(TYPES).join(', ');
    throw new SchematicsException(`The field ${name} has the unknown type ${typeName}. Use one of ${known}.`);
  }
  const optional = mark === '?';
  const options = [...(TYPES[typeName].options ?? [])];
  if (optional) options.push('optional: true', 'nullable: true');
  else if (typeName === 'text') options.push('notBlank: true');
  return { ...TYPES[typeName], name, optional, options };
}

/** What the templates need of the fields as a whole. */
export function describeFields(fields) {
  const [first] = fields;
  const decorators = new Set(['IdField', 'InstantField', ...fields.map(({ decorator }) => decorator)]);
  return {
    fields,
    decorators: [...decorators].sort().join(', '),
    sampleBody: `{ ${fields.map(({ name, samples }) => `${name}: ${samples[0]}`).join(', ')} }`,
    changedBody: `{ ${fields.map(({ name, samples }) => `${name}: ${samples[1]}`).join(', ')} }`,
    sampleChange: `{ ${first.name}: ${first.samples[1]} }`,
  };
}
