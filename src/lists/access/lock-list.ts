import { inlineIds } from '../../common/database/prepared/statement.js';
import type { Transactions } from '../../common/database/transactions.js';
import { listsAllowing } from './permissions.js';

/**
 * For repositories. In a transaction on PostgreSQL, keeps others from changing a list until the transaction ends.
 * Only a member may take the lock, so this returns false for anyone else. Elsewhere there is nothing to lock.
 */
export async function lockList({ locks }: Transactions, userId: number, listId: number): Promise<boolean> {
  if (!locks) return true;
  const sql = `SELECT "listId" FROM ${listsAllowing('read')} m WHERE "listId" = :listId`;
  const locked = await locks.lockSelectedLists(inlineIds(sql, { actorId: userId, listId }));
  return locked.length > 0;
}
