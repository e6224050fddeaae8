import { Mail } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { needsConfirmation, requestConfirmation } from '../auth/confirmation';
import { TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { useMe, useSession } from '../session/current-user';

/** Asks a user to confirm their address, on a server that holds back their invitations until then. */
export function ConfirmationBanner(): ReactNode {
  const { email, emailConfirmed } = useMe();
  const mail = useSession(({ options }) => options?.mail);
  return mail && email && !emailConfirmed ? <Unconfirmed key={email} email={email} /> : null;
}

function Unconfirmed({ email }: { email: string }): ReactNode {
  const [isNeeded, setNeeded] = useState(false);
  const task = useTask();
  // The link is usually opened in another tab, or on another device.
  useEffect(() => {
    const check = (): void => void needsConfirmation().then(setNeeded, () => undefined);
    check();
    addEventListener('focus', check);
    return () => removeEventListener('focus', check);
  }, []);
  if (!isNeeded) return null;
  const send = (): void => task.run(() => requestConfirmation().then(() => 'A link is on its way.'));
  return (
    <div className="banner">
      <Mail />
      <span>Confirm {email} by a mailed link, to get the invitations that are sent to it.</span>
      <TaskOutcome task={task} />
      <button className="link" onClick={send}>
        Send a link
      </button>
    </div>
  );
}
