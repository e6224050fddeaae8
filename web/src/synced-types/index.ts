import { commentType } from './comment';
import { listType } from './list';
import { todoType } from './todo';

/** The types that the app asks the change feed for and keeps on the device, by their names in the feed. */
export const SYNCED_TYPES = {
  list: listType,
  todo: todoType,
  comment: commentType,
};
