import type { ReactNode } from 'react';
import { onUse } from '../on-use';

export const Markdown = onUse(async () => (await import('./RenderedMarkdown')).RenderedMarkdown, PlainText);

function PlainText({ text }: { text: string }): ReactNode {
  return (
    <div className="markdown plain" dir="auto">
      {text}
    </div>
  );
}
