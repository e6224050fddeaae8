import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';
import expectedDigests from '../../../test/support/released-fingerprints.json' with { type: 'json' };
import { freezeTime } from '../../../test/support/samples.js';
import { getFields, setFields } from '../../common/mapping/field.js';
import { ImportedTodoDto } from '../dto/imported.dto.js';
import { OWN_KEYS } from '../formats/json.js';
import { COLUMNS } from '../formats/tables/columns.js';
import type { Draft } from './drafts.js';
import { digest } from './fingerprint.js';

freezeTime();

const FILES = {
  export: { format: 'tickbox', todos: [{ title: 'A', mood: 'calm', hideout: 'Shed', recurrence: 'often' }] },
  'array of ours': [{ title: 'A', listId: 1, hideout: 'Shed' }],
  "other app's array": [{ title: 'A', completed: false, hideout: 'Shed' }],
  'table with the column': 'title,Mood,Hideout,Size\nA,calm,Shed,big\n',
  'table without it': 'title,notes\nA,B\n',
};

/** What an import looks for among the stored todos. */
function listKeys({ fingerprint, legacy }: Draft): Set<string> {
  return new Set([`${fingerprint} `, legacy ?? `${fingerprint} `]);
}

async function readFiles() {
  const files = await Promise.all(Object.values(FILES).map((file) => readTodos(file)));
  return {
    identities: files.map(({ format, drafts }) => [format, drafts.map(listKeys)]),
    notes: files.map(({ todos }) => todos[0]?.notes),
  };
}

/** Gives files the field `hideout`, with a column in tables, as a developer would in the source. */
function addHideoutField() {
  const fields = getFields(ImportedTodoDto);
  setFields(ImportedTodoDto, [...fields, ['hideout', fields.get('notes')!]]);
  OWN_KEYS.add('hideout');
  Object.assign(COLUMNS, { hideout: 'hideout' });
  onTestFinished(() => {
    setFields(ImportedTodoDto, fields);
    OWN_KEYS.delete('hideout');
    Reflect.deleteProperty(COLUMNS, 'hideout');
  });
}

// These were computed by the released code. A todo that it imported is known by nothing else.
it.each(Object.entries(expectedDigests))(
  '%s has the fingerprints that it was stored with',
  async (name, expected) => {
    const { drafts } = await readTodos(readFileSync(`test/fixtures/${name}`));
    expect(digest(JSON.stringify(drafts.map((draft) => [...listKeys(draft)])))).toBe(expected);
  },
);

describe('a new field', () => {
  it('leaves the notes of imported todos, and changes no format or fingerprint', async () => {
    const before = await readFiles();
    addHideoutField();
    const after = await readFiles();

    expect(after.identities).toEqual(before.identities);
    expect(before.notes[3]).toBe('Mood: calm\nHideout: Shed\nSize: big');
    expect(after.notes).toEqual([
      'mood: "calm"\nRepeats: often',
      undefined,
      '',
      'Mood: calm\nSize: big',
      'B',
    ]);
  });
});
