import type { ValueTransformer } from 'typeorm';

/** From least to most urgent. */
export const PRIORITIES = ['none', 'low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

export function getPriorityRank(priority: Priority): number {
  return PRIORITIES.indexOf(priority);
}

/** A priority is stored as its rank, so that it sorts by urgency and not by spelling. */
export const AS_RANK: ValueTransformer = {
  to: (priority?: Priority) => priority && getPriorityRank(priority),
  from: (rank: number) => PRIORITIES[rank],
};
