/** The types of a feed from before `types=`. They stay the default, so that a program written then meets no other. */
export const DEFAULT_TYPES = ['list', 'todo', 'comment'];

/** A cursor for those types gives its stage as an index into this, where the empty name means that the walk is over. */
const STAGES = [...DEFAULT_TYPES, ''];

export function nameReleasedStage(stage: unknown): unknown {
  return typeof stage === 'number' ? STAGES[stage] : stage;
}

/** Such cursors are still written that way, so that an older process on the same database can serve them. */
export function numberReleasedStage(name: string): number {
  return STAGES.indexOf(name);
}
