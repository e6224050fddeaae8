import type { ReactNode } from 'react';
import { lazyComponent } from '../components/lazy-component';

export const Markdown = lazyComponent(
  async () => (await import('./RenderedMarkdown')).RenderedMarkdown,
  PlainText,
);

function PlainText({ text }: { text: string }): ReactNode {
  return (
    <div className="markdown plain" dir="auto">
      {text}
    </div>
  );
}
