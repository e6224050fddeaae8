// This folder recognises what the first release imported. It read some files differently, and so stored other
// fingerprints. Nothing here affects the todos that an import creates.
import { Problem } from '../../common/http/problem.js';
import { caseless } from '../../shared/folding.js';
import { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';
import { contentDigest } from '../import/fingerprint.js';

const LONGEST_NAME = 10_000;

/** As much of a draft as is needed here. */
interface Draft {
  parent?: Draft;
  legacy?: string;
}

/** Moves a rule that cannot be followed into the record's notes, as the first release did before it hashed. */
type SettleRule = (record: TodoRecord, context: ReadContext) => unknown;

/** Gives each draft the fingerprints under which the first release stored it, if that read any record differently. */
export function addLegacyFingerprints(drafts: Draft[], context: ReadContext, settleRule: SettleRule): void {
  const { records } = context;
  if (!records.some(({ legacy }) => legacy)) return;
  const fingerprints = new Map<Draft | undefined, string>();
  const byKey = new Map<string | undefined, Draft>();
  const seen = new Map<string, number>();
  const getListName = createListNameLookup();
  const scratch = new ReadContext(context.zone);

  for (const [index, draft] of drafts.entries()) {
    const current = records[index] as TodoRecord;
    const record = { ...current, ...current.legacy };
    if (current.legacy?.todo) record.fingerprintNotes = undefined;
    if (current.legacy?.todo?.recurrence && !isSettled(() => settleRule(record, scratch))) continue;
    const content = contentDigest(record, getListName(record.list));
    seen.set(content, (seen.get(content) ?? 0) + 1);
    fingerprints.set(draft, `${content} ${seen.get(content) ?? 1}`);
    if (record.key && !byKey.has(record.key)) byKey.set(record.key, draft);
  }
  for (const [index, draft] of drafts.entries()) {
    const { legacy = {}, wasInParent } = records[index] as TodoRecord;
    const parent = 'parentKey' in legacy ? byKey.get(legacy.parentKey) : draft.parent;
    const own = fingerprints.get(draft);
    draft.legacy = wasInParent ? parent?.legacy : own && `${own} ${fingerprints.get(parent) ?? ''}`;
  }
}

/** False for a record that the first release refused, and so never stored. */
function isSettled(settle: () => unknown): boolean {
  try {
    settle();
    return true;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** A list goes by the first spelling that its file has for it. */
function createListNameLookup(): (list: TodoRecord['list']) => string | undefined {
  const spellings = new Map<string, string>();
  return (list) => {
    if (typeof list !== 'string') return typeof list?.name === 'string' ? list.name.trim() : undefined;
    if (list.length > LONGEST_NAME) return list;
    const key = caseless(list.trim());
    if (!spellings.has(key)) spellings.set(key, list.trim());
    return spellings.get(key);
  };
}
