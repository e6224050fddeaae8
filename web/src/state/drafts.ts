import type { Schemas } from 'tickbox/client';
import { create } from 'zustand';
import { currentOwnerKey, mayStore } from '../session/current-user';
import { localNames, readLocal, watchLocal, writeLocal } from '../storage/local-storage';
import type { OutboxEntry, SendResult } from '../sync/synced-type';
import { realId, useRealIds } from '../sync/temporary-ids';

export interface Draft {
  text: string;
  /** The title of its todo, in case that goes. */
  about?: string;
  /** Why the server would not take it. */
  refusal?: string;
  /** For a title or notes: what the field held when the typing began. A new todo's has none. */
  base?: string;
  /** For a title or notes: it has not gone to the outbox. */
  dirty?: boolean;
  /** For a title or notes: when it was typed. */
  at?: number;
  /** For quick add: the spans that stay text. */
  ignore?: Schemas['SpanDto'][];
}

/** Typed text lives here until it is in the outbox. Every keystroke is stored, so it outlasts the page. */
export const useDrafts = create<Record<string, Draft | undefined>>(() => ({}));

const unstored = new Set<string>();
const prefix = (): string => `draft ${currentOwnerKey()} `;

addEventListener('beforeunload', (event) => {
  if (unstored.size > 0) event.preventDefault();
});

export function draftKey(box: string, todoId: number): string {
  return `${box} ${realId(todoId)}`;
}

/** `id` is absent for a box that belongs to no todo. */
export function parseDraftKey(key: string): { box: string; id?: number } {
  const [, box = key, id] = /^(\w+) (-?\d+)$/.exec(key) ?? [];
  return { box, id: id ? Number(id) : undefined };
}

export function setDraft(key: string, draft: Draft | undefined): void {
  useDrafts.setState({ [key]: draft });
  if (!mayStore() || writeLocal(prefix() + key, draft)) unstored.delete(key);
  else unstored.add(key);
}

/** Keeps the text of a refused edit under "Unsaved text", where it has no input to go back to. */
export function keepRefusedText(text: string, { key, about }: OutboxEntry, { refusal }: SendResult): void {
  setDraft(`refused ${key}`, { text, about, refusal });
}

export function loadDrafts(): void {
  const load = (name: string): void => {
    if (name.startsWith(prefix()))
      useDrafts.setState({ [name.slice(prefix().length)]: readLocal(name) as Draft });
  };
  localNames().forEach(load);
  watchLocal(load);
  useRealIds.subscribe(moveDraftsToRealIds);
}

function moveDraftsToRealIds(): void {
  for (const [key, draft] of Object.entries(useDrafts.getState())) {
    const { box, id } = parseDraftKey(key);
    if (!draft || !id || realId(id) === id) continue;
    setDraft(draftKey(box, id), draft);
    setDraft(key, undefined);
  }
}

/** For a box whose text becomes something new. */
export function useDraftText(
  box: string,
  todo: { id: number; title: string },
): [string, (text: string) => void] {
  const key = draftKey(box, todo.id);
  return [
    useDrafts((drafts) => drafts[key]?.text ?? ''),
    (text) => setDraft(key, text ? { text, about: todo.title } : undefined),
  ];
}
