import { type SubmitEvent, useState } from 'react';
import { describeError } from '../api/errors';
import { clearUndoHistory } from '../state/undo';

export interface Task {
  busy: boolean;
  outcome?: { text: string; isError?: boolean };
  /** The work may give a message to show. */
  run: (work: () => Promise<unknown>) => void;
  submit: (
    work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>,
  ) => (event: SubmitEvent<HTMLFormElement>) => void;
}

/** For a form or button that waits for the server. A failure leaves the form as it was. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, 'busy' | 'outcome'>>({ busy: false });
  const run: Task['run'] = (work) => {
    setState({ busy: true });
    work().then(
      (text) => {
        clearUndoHistory();
        setState({ busy: false, outcome: typeof text === 'string' ? { text } : undefined });
      },
      (error: unknown) => setState({ busy: false, outcome: { text: describeError(error), isError: true } }),
    );
  };
  const submit: Task['submit'] = (work) => (event) => {
    event.preventDefault();
    const [form, values] = [event.currentTarget, new FormData(event.currentTarget)];
    if (!state.busy) run(() => work((name) => (values.get(name) as string | null) ?? '', form));
  };
  return { ...state, run, submit };
}
