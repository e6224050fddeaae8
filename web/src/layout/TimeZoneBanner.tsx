import { Globe } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { TaskOutcome } from '../components/controls';
import { deviceZone, formatZone, haveSameOffsets } from '../dates';
import { useTask } from '../hooks/use-task';
import { updateSession, useMe } from '../session/current-user';
import { readLocal, writeLocal } from '../storage/local-storage';

/** Dates are read in the account's zone, which may be the server's or that of a former home. */
export function TimeZoneBanner(): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [declined, setDeclined] = useState(() => readLocal('declined zone'));
  const [here] = useState(deviceZone);
  const choice = `${here} for ${timeZone}`;
  if (!here || declined === choice || haveSameOffsets(here, timeZone)) return null;

  const accept = async (): Promise<void> =>
    updateSession({ me: await unwrap(api.PATCH('/users/me', { body: { timeZone: here } })) });
  const decline = (): void => {
    writeLocal('declined zone', choice);
    setDeclined(choice);
  };
  return (
    <div className="banner">
      <Globe />
      <span>
        Your dates are in {formatZone(timeZone)} time, but this device is on {formatZone(here)} time.
      </span>
      <button className="link" onClick={() => task.run(accept)}>
        Use {formatZone(here)}
      </button>
      <button className="link" onClick={decline}>
        Keep {formatZone(timeZone)}
      </button>
      <TaskOutcome task={task} />
    </div>
  );
}
