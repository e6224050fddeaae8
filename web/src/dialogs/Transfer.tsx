import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Schemas, TickboxError, unwrap } from 'tickbox/client';
import { Outcome, Select } from '../controls';
import { useLists, useTask } from '../hooks';
import { api } from '../state/api';
import { openDialog } from '../state/navigation';
import { toast } from '../state/toasts';
import { counted } from '../words';

const NAMES: Record<Schemas['ImportReportDto']['format'], string> = {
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

interface Choice {
  file?: File;
  listId?: number;
  dateOrder?: 'dmy' | 'mdy';
}

function send({ file, ...query }: Choice, dryRun: boolean): Promise<Schemas['ImportReportDto']> {
  // OpenAPI can only describe a file as a string.
  return unwrap(
    api.POST('/import', { params: { query: { ...query, dryRun } }, body: '', bodySerializer: () => file }),
  );
}

export function Transfer(): ReactNode {
  return (
    <>
      <Import />
      <Export />
    </>
  );
}

function Import(): ReactNode {
  const [lists, task] = [useLists().filter(({ role }) => role !== 'viewer'), useTask()];
  const [choice, setChoice] = useState<Choice>({});
  const [preview, setPreview] = useState<{
    of: Choice;
    report?: Schemas['ImportReportDto'];
    ambiguous?: boolean;
  }>();
  const report = preview?.of === choice ? preview.report : undefined;

  const choose = (changes: Choice): void => {
    const next = { ...choice, ...changes };
    setChoice(next);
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
    toast(`Imported ${counted((await send(choice, false)).created)}`);
    openDialog();
  };

  return (
    <div className="stack">
      <p className="hint">
        Bring todos from Todoist, Apple Reminders, Taskwarrior, todo.txt or a spreadsheet. You see what will
        happen before anything is saved.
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
        {(preview?.ambiguous ?? choice.dateOrder) && (
          <label className="field">
            <span>03/04/2027 means</span>
            <Select
              value={choice.dateOrder ?? ''}
              options={[
                ['', 'Choose…'],
                ['dmy', '3 April'],
                ['mdy', 'March 4'],
              ]}
              onChange={({ target }) =>
                choose({ dateOrder: (target.value || undefined) as Choice['dateOrder'] })
              }
            />
          </label>
        )}
      </div>
      {task.busy && (
        <p className="hint" role="status">
          Working…
        </p>
      )}
      <Outcome task={task} />
      {report && (
        <div className="callout calm" role="status">
          <p>
            <b>{counted(report.created)}</b> to add from this {NAMES[report.format]} file.
            {report.skipped > 0 && ` ${counted(report.skipped)} will be skipped.`}
          </p>
          {report.warnings.length > 0 && (
            <ul className="warnings" tabIndex={0} aria-label="Warnings">
              {report.warnings.map(({ line, message }, index) => (
                <li key={index}>
                  Line {line}: {message}
                </li>
              ))}
            </ul>
          )}
          <button
            className="button primary"
            disabled={task.busy || report.created === 0}
            onClick={() => task.run(store)}
          >
            Import {counted(report.created)}
          </button>
        </div>
      )}
    </div>
  );
}

function Export(): ReactNode {
  const task = useTask();
  const download = async (format: 'json' | 'csv' | 'todotxt' | 'ics'): Promise<void> => {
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
        {(['json', 'csv', 'todotxt', 'ics'] as const).map((format) => (
          <button key={format} className="button" onClick={() => task.run(() => download(format))}>
            <Download /> {NAMES[format]}
          </button>
        ))}
      </div>
      <Outcome task={task} />
    </section>
  );
}
