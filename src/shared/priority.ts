/** From least to most urgent. */
export const PRIORITIES = ['none', 'low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** 0 for none, up to 3 for high. The database stores this number. */
export function rankPriority(priority: Priority): number {
  return PRIORITIES.indexOf(priority);
}
