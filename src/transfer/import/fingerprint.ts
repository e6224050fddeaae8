import { hash } from 'node:crypto';
import { FINGERPRINT_FIELDS } from '../formats/fingerprint-fields.js';
import type { TodoRecord } from '../formats/records.js';

const DIGEST_LENGTH = 22;

export function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, DIGEST_LENGTH);
}

/** What recognises a record in a later import. It is stored, so what it is computed from must never change. */
export function contentDigest(record: TodoRecord, listName: string | undefined): string {
  const { identity, comments = [] } = record;
  return digest(JSON.stringify([listName, identity ?? [pickFingerprintFields(record), comments]]));
}

function pickFingerprintFields({ todo, isVerbatim, fingerprintNotes }: TodoRecord): object {
  const fields = isVerbatim
    ? todo
    : Object.fromEntries(Object.entries(todo).filter(([name]) => FINGERPRINT_FIELDS.has(name)));
  return fingerprintNotes === undefined ? fields : { ...fields, notes: fingerprintNotes };
}

/** As much of a draft as its import key is made of. */
interface KeyedDraft {
  todo: { importKey?: string | null };
  fingerprint: string;
  parent?: KeyedDraft;
  legacy?: string;
  legacyKey?: string;
}

/** Gives each draft the key by which a later import, by this user and into this list, will know it. */
export function assignImportKeys(drafts: KeyedDraft[], userId: number, listId?: number): void {
  const toKey = (fingerprints: string): string => digest(`${userId} ${listId ?? ''} ${fingerprints}`);
  for (const draft of drafts) {
    draft.todo.importKey = toKey(`${draft.fingerprint} ${draft.parent?.fingerprint ?? ''}`);
    if (draft.legacy) draft.legacyKey = toKey(draft.legacy);
  }
}
