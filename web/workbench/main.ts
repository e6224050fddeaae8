import { act, onEachAction } from './actions';
import { call } from './api';
import { connectClockControls, showClock } from './clock';
import { find } from './dom';
import { connectFaultForm, showFaults } from './faults';
import { showMail } from './mail';
import { followSignInLink, showPeople } from './people';
import { connectRequestFilters, showRequests } from './requests';

const POLL_MS = 750;

async function refresh(): Promise<void> {
  const notice = find('unreachable');
  try {
    await Promise.all([showClock(), showFaults(), showRequests(), showPeople(), showMail()]);
    notice.hidden = true;
  } catch (error) {
    notice.textContent = `The workbench does not answer. ${(error as Error).message}`;
    notice.hidden = false;
  }
}

/** Asks again and again, where a stream would take one of the six connections that a browser allows to a server. */
async function keepRefreshing(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (!document.hidden) await refresh();
  }
}

async function reset(): Promise<string> {
  await call('POST', 'reset');
  return 'Back to the scenario.';
}

find('reset').onclick = () => act(reset);
connectClockControls();
connectFaultForm();
connectRequestFilters();
onEachAction(refresh);
act(followSignInLink);
void keepRefreshing();
