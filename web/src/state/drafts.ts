import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

export interface Draft {
  text: string;
  /** What the field held when the typing began. */
  base: string;
  /** What was last sent, whose echo is no conflict. */
  sent?: string;
}

/** Typed text lives here until the server has it, so it outlasts a closed pane, a refusal and a reload. */
export const useDrafts = create<Record<string, Draft | undefined>>()(
  persist(() => ({}), { name: 'drafts', storage: createJSONStorage(() => sessionStorage) }),
);

export function setDraft(key: string, draft: Draft | undefined): void {
  useDrafts.setState({ [key]: draft });
}

export function discardDrafts(): void {
  useDrafts.setState({}, true);
}

/** For a box whose text becomes something new. `giveBack` returns text that the server refused. */
export function useEntry(key: string): {
  text: string;
  setText: (text: string) => void;
  giveBack: (text: string) => void;
} {
  const setText = (text: string): void => setDraft(key, text ? { text, base: '' } : undefined);
  return {
    text: useDrafts((drafts) => drafts[key]?.text ?? ''),
    setText,
    giveBack: (text) => setText(`${text} ${useDrafts.getState()[key]?.text ?? ''}`.trim()),
  };
}
