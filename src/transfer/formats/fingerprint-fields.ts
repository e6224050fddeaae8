import { getFields } from '../../common/mapping/field.js';
import { ImportedTodoDto } from '../dto/imported.dto.js';

/**
 * The fields that a record's fingerprint is made of. Fingerprints are stored, so never add to this list: a file
 * that was imported before would come in again. A newer field counts as it did before it existed, when its value
 * was kept in the notes. See `ReadContext.noteInFingerprint`.
 */
export const FINGERPRINT_FIELDS = new Set(
  `title completed order notes priority labels due start timeZone recurrence repeatFrom skipMissed extra
  seriesStart seriesDue occurrence version createdAt updatedAt completedAt deletedAt trashedWithParent
  assignedToMe`.split(/\s+/),
);

/** Whether files carry a field of this name, and fingerprints do not. */
export function isNewerField(name: string): boolean {
  return !FINGERPRINT_FIELDS.has(name) && getFields(ImportedTodoDto).has(name);
}
