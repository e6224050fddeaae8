import { useCallback } from 'react';
import type { Schemas } from 'tickbox/client';
import { api } from '../api/client';
import { sleep } from '../api/sleep';
import { useFetched } from '../hooks/use-fetched';
import { shiftSpans } from './spans';

type Preview = Schemas['QuickPreviewDto'];

export interface ParsedText {
  parts: Preview['parts'];
  /** The latest that the server has given. It may be of the text as it was a moment ago. */
  preview?: Preview;
  isCurrent: boolean;
}

/** What the server makes of a text. While the next answer is on its way, the last one's marks move with the text. */
export function useParsedText(body: Schemas['QuickAddDto']): ParsedText {
  const request = JSON.stringify(body);
  const [last] = useFetched(
    useCallback(
      async (signal) => {
        const asked = JSON.parse(request) as Schemas['QuickAddDto'];
        if (!asked.text.trim()) return {};
        await sleep(120);
        const { data } = await api.POST('/todos/quick?dryRun=true', { body: asked, signal });
        return { data: data && { preview: data, request, text: asked.text } };
      },
      [request],
    ),
  );
  if (!last) return { parts: [], isCurrent: false };
  const isIgnored = ({ start, end }: Schemas['SpanDto']): boolean =>
    (body.ignore ?? []).some((span) => span.start < end && start < span.end);
  return {
    parts: shiftSpans(last.preview.parts, last.text, body.text)
      .filter((part) => !isIgnored(part))
      .sort((a, b) => a.start - b.start),
    preview: last.preview,
    isCurrent: last.request === request,
  };
}
