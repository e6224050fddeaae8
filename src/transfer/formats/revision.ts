import { crc32 } from 'node:zlib';

/** It starts with a letter, so that no spreadsheet takes it for a number or a formula. */
export const REVISION = /^v(\d{1,15})\.([\w-]{1,64})\.(\w{1,7})\.(\w{1,7})$/;

/** Which state of a todo a file holds. A restored backup is another database, since its versions repeat. */
export interface Revision {
  database: string;
  version: number;
  /** The checksums of two cells that can go out of date while the todo's version stays. */
  list?: number;
  comments?: number;
}

/** `before` is the checksum of the cell's text so far. */
export function checksum(text: string, before = 0): number {
  return crc32(text, before);
}

export function formatRevision({ database, version, list, comments }: Required<Revision>): string {
  return `v${version}.${database}.${list.toString(36)}.${comments.toString(36)}`;
}

export function parseRevision(text: string): Revision | undefined {
  const [, version, database, list = '', comments = ''] = REVISION.exec(text.trim()) ?? [];
  if (!database) return undefined;
  return { database, version: Number(version), list: parseInt(list, 36), comments: parseInt(comments, 36) };
}
