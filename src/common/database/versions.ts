/** A restore raises every version by a multiple of this. */
export const RESTORE_STEP = 100_000;

/** Whether a row with this version is as it was created. That is version 1, plus whatever restores have added. */
export function isUnedited(version: number): boolean {
  return version % RESTORE_STEP === 1;
}
