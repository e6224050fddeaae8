import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { Schemas } from 'tickbox/client';
import { formatDayOrInstant } from '../dates';
import { describeRecurrence } from '../format/recurrence';
import { useMe } from '../session/current-user';
import type { ParsedText } from './use-parsed-text';

type Part = Schemas['PartDto'];

/** A copy of the text that lies behind the box, where what was understood has a background. */
export function Highlights({ text, parts }: { text: string; parts: Part[] }): ReactNode {
  return (
    <>
      {parts.map(({ start, end, kind }, index) => (
        <Fragment key={start}>
          {text.slice(parts[index - 1]?.end ?? 0, start)}
          <mark data-kind={kind}>{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(parts.at(-1)?.end ?? 0)}
    </>
  );
}

/** What each mark means, as a button that takes it back. */
export function ParsedChips({
  text,
  parsed: { parts, preview },
  onUnmark,
}: {
  text: string;
  parsed: ParsedText;
  onUnmark: (part: Part) => void;
}): ReactNode {
  const { timeZone } = useMe();
  const due = preview?.due && formatDayOrInstant(preview.due, timeZone);
  const meanings: Partial<Record<Part['kind'], string | null>> = {
    due,
    recurrence: preview?.recurrence && `${describeRecurrence(preview.recurrence)}, from ${due ?? ''}`,
  };
  return parts.map((part) => {
    const typed = text.slice(part.start, part.end);
    const meaning = meanings[part.kind] ?? typed;
    return (
      <button
        key={part.start}
        type="button"
        className="chip"
        aria-label={`${meaning}: keep “${typed}” as text`}
        onClick={() => onUnmark(part)}
      >
        {meaning}
        <X />
      </button>
    );
  });
}
