/** The types of a feed from before `types=`. They stay the default, so that a program written then meets no other. */
export const DEFAULT_TYPES = ['list', 'todo', 'comment'];

/** Cursors from then give their stage as an index into those types, and 3 once the walk is over. */
export function nameReleasedStage(stage: unknown): unknown {
  return typeof stage === 'number' ? [...DEFAULT_TYPES, ''][stage] : stage;
}
