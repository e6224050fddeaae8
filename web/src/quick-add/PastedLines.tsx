import type { ReactNode } from 'react';
import { formatCount } from '../format/text';
import { setDraft, useDrafts } from '../state/drafts';
import { quickAdd, type QuickDefaults } from '../state/todo-actions';
import { splitPastedLines } from './split-pasted-lines';

const SHOWN = 5;

export function PastedLines({ pasted, defaults }: { pasted: string; defaults: QuickDefaults }): ReactNode {
  const lines = splitPastedLines(pasted);
  const close = (): void => {
    setDraft('pasted', undefined);
    document.getElementById('entry')?.focus();
  };
  const addEach = (): void => {
    quickAdd(
      lines.map((text) => ({ text })),
      defaults,
    );
    close();
  };
  const join = (): void => {
    const typedSince = useDrafts.getState()['quick add']?.text ?? '';
    setDraft('quick add', {
      text: [...pasted.split(/[\r\n]/), typedSince]
        .map((line) => line.trim())
        .filter(Boolean)
        .join(' '),
    });
    close();
  };
  return (
    <div className="callout calm" role="group" aria-label="Pasted lines">
      <ul className="lines">
        {lines.slice(0, SHOWN).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      {lines.length > SHOWN && <p className="hint">and {(lines.length - SHOWN).toLocaleString()} more</p>}
      <button type="button" className="button primary" autoFocus onClick={addEach}>
        Add {formatCount(lines.length)}
      </button>
      <button type="button" className="button" onClick={join}>
        Keep as one
      </button>
      <button type="button" className="button quiet" onClick={close}>
        Discard
      </button>
    </div>
  );
}
