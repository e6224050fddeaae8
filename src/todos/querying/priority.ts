import type { ValueTransformer } from 'typeorm';
import { PRIORITIES, type Priority, rankPriority } from '../../shared/priority.js';

/** A priority is stored as its rank, so that it sorts by urgency and not by spelling. */
export const AS_RANK: ValueTransformer = {
  to: (priority?: Priority) => priority && rankPriority(priority),
  from: (rank: number) => PRIORITIES[rank],
};
