import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Schemas, TickboxError, unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { Checkbox, Select, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { formatCount } from '../format/text';
import { useLists } from '../hooks/use-lists';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { openDialog } from '../state/navigation';
import { toast } from '../state/toasts';

const FORMAT_NAMES: Record<Schemas['ImportReportDto']['format'], string> = {
  json: 'Tickbox JSON',
  csv: 'CSV',
  todotxt: 'todo.txt',
  ics: 'iCalendar',
  todoist: 'Todoist',
  taskwarrior: 'Taskwarrior',
  ticktick: 'TickTick',
  outlook: 'Outlook',
  asana: 'Asana',
  notion: 'Notion',
  google: 'Google Tasks',
  trello: 'Trello',
  mstodo: 'Microsoft To Do',
  vikunja: 'Vikunja',
  markdown: 'Markdown',
  'json-server': 'JSON',
  xlsx: 'Excel',
};

const EXPORTS = ['json', 'csv', 'todotxt', 'ics', 'markdown'] as const;

const ENCODINGS = [
  ['', 'Detect it'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
] as const;

interface ImportOptions {
  encoding?: string;
  file?: File;
  listId?: number;
  dateOrder?: 'dmy' | 'mdy';
  mode?: 'update';
}

function send({ file, ...query }: ImportOptions, dryRun: boolean): Promise<Schemas['ImportReportDto']> {
  // OpenAPI can only describe a file as a string.
  return unwrap(
    api.POST('/import', { params: { query: { ...query, dryRun } }, body: '', bodySerializer: () => file }),
  );
}

export function ImportExport(): ReactNode {
  return (
    <>
      <Import />
      <Export />
    </>
  );
}

function Import(): ReactNode {
  const [lists, task] = [useLists().filter(({ role }) => role !== 'viewer'), useTask()];
  const [options, setOptions] = useState<ImportOptions>({});
  const [preview, setPreview] = useState<{
    of: ImportOptions;
    report?: Schemas['ImportReportDto'];
    ambiguous?: boolean;
  }>();
  const report = preview?.of === options ? preview.report : undefined;

  const choose = (changes: ImportOptions): void => {
    const next = { ...options, ...changes };
    setOptions(next);
    if (!next.file) return;
    task.run(async () => {
      try {
        setPreview({ of: next, report: await send(next, true) });
      } catch (error) {
        if (!(error instanceof TickboxError && error.problem?.errors?.[0]?.field === 'dateOrder'))
          throw error;
        setPreview({ of: next, ambiguous: true });
        throw error;
      }
    });
  };
  const store = async (): Promise<void> => {
    const { created, updated } = await send(options, false);
    toast(`Imported ${formatCount(created)}${updated ? `, and updated ${formatCount(updated)}` : ''}`);
    openDialog();
  };

  return (
    <div className="stack">
      <p className="hint">
        Bring todos from Todoist, TickTick, Apple Reminders, Microsoft To Do, Google Tasks, Trello and others,
        or from a spreadsheet or a Markdown list. You see what will happen before anything is saved.
      </p>
      <input
        type="file"
        aria-label="File to import"
        onChange={({ target }) => choose({ file: target.files?.[0], dateOrder: undefined })}
      />
      <div className="pair">
        <label className="field">
          <span>Todos with no list go to</span>
          <Select
            options={lists.map(({ id, name, inbox }) => [inbox ? 0 : id, name])}
            onChange={({ target }) => choose({ listId: Number(target.value) || undefined })}
          />
        </label>
        <label className="field">
          <span>Character set</span>
          <Select
            options={[...ENCODINGS]}
            onChange={({ target }) => choose({ encoding: target.value || undefined })}
          />
        </label>
        {(preview?.ambiguous ?? options.dateOrder) && (
          <label className="field">
            <span>03/04/2027 means</span>
            <Select
              value={options.dateOrder ?? ''}
              options={[
                ['', 'Choose…'],
                ['dmy', '3 April'],
                ['mdy', 'March 4'],
              ]}
              onChange={({ target }) =>
                choose({ dateOrder: (target.value || undefined) as ImportOptions['dateOrder'] })
              }
            />
          </label>
        )}
      </div>
      <Checkbox
        label="This is an export that I edited: update its todos"
        onChange={({ target }) => choose({ mode: target.checked ? 'update' : undefined })}
      />
      {task.busy && (
        <p className="hint" role="status">
          Working…
        </p>
      )}
      <TaskOutcome task={task} />
      {report && <Report report={report} busy={task.busy} onAccept={() => task.run(store)} />}
    </div>
  );
}

function Report({
  report,
  busy,
  onAccept,
}: {
  report: Schemas['ImportReportDto'];
  busy: boolean;
  onAccept: () => void;
}): ReactNode {
  const { timeZone } = useMe();
  const { format, created, updated = 0, skipped, warnings, sample = [] } = report;
  return (
    <div className="callout calm">
      <p role="status">
        <b>{formatCount(created)}</b> to add from this {FORMAT_NAMES[format]} file.
        {updated > 0 && ` ${formatCount(updated)} will change.`}
        {skipped > 0 && ` ${formatCount(skipped)} will be skipped.`}
      </p>
      {sample.length > 0 && (
        <ul className="sample" tabIndex={0} aria-label="The first todos">
          {sample.map(({ title, completed, parent, list, due }, index) => (
            <li key={index} data-subtask={parent !== null}>
              <span dir="auto">{completed ? <s>{title}</s> : title}</span>
              <small>{due ? `${formatDayOrInstant(due, timeZone)} · ${list}` : list}</small>
            </li>
          ))}
        </ul>
      )}
      {warnings.length > 0 && (
        <ul className="warnings" tabIndex={0} aria-label="Warnings">
          {warnings.map(({ line, message }, index) => (
            <li key={index}>
              Line {line}: {message}
            </li>
          ))}
        </ul>
      )}
      <button className="button primary" disabled={busy || created + updated === 0} onClick={onAccept}>
        Import {formatCount(created + updated)}
      </button>
    </div>
  );
}

function Export(): ReactNode {
  const task = useTask();
  const download = async (format: (typeof EXPORTS)[number]): Promise<void> => {
    const call = api.GET('/export', { params: { query: { format } }, parseAs: 'blob' });
    const href = URL.createObjectURL(await unwrap(call));
    const name = /filename="(.+)"/.exec((await call).response.headers.get('content-disposition') ?? '')?.[1];
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return (
    <section className="stack">
      <h3>
        Export <small>JSON keeps everything</small>
      </h3>
      <div className="inline">
        {EXPORTS.map((format) => (
          <button key={format} className="button" onClick={() => task.run(() => download(format))}>
            <Download /> {FORMAT_NAMES[format]}
          </button>
        ))}
      </div>
      <TaskOutcome task={task} />
    </section>
  );
}
