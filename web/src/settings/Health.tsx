import type { ReactNode } from 'react';
import type { Schemas } from 'tickbox/client';
import { formatDayOrInstant } from '../dates';
import { useMe } from '../session/current-user';

/** How sending to a channel or webhook has gone. It continues a row's note, on a line of its own. */
export function Health({ health }: { health: Schemas['DeliveryHealthDto'] }): ReactNode {
  const { timeZone } = useMe();
  const { lastSuccessAt, lastFailureAt, lastError } = health;
  const success = lastSuccessAt && `Last delivered ${formatDayOrInstant(lastSuccessAt, timeZone)}.`;
  const failure = lastFailureAt && `${formatDayOrInstant(lastFailureAt, timeZone)}: ${lastError ?? ''}`;
  if ((lastFailureAt ?? '') > (lastSuccessAt ?? '')) {
    return (
      <>
        <span className="health red">Failing. {failure}</span>
        <span className="health">{success ?? 'Nothing has been delivered yet.'}</span>
      </>
    );
  }
  return (
    <>
      {success && <span className="health">{success}</span>}
      {failure && <span className="health">Last failed {failure}</span>}
    </>
  );
}
