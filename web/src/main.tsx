import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { ignoreDoubleClicks } from './second-click';
import { showLinkedToast } from './SingleSignOn';
import { useVersion } from './state/installation';
import { startSession } from './state/session';
import { useSync } from './state/sync';
import { applyTheme } from './state/theme';
import './styles/base.css';
import './styles/controls.css';
import './styles/badges.css';
import './styles/sidebar.css';
import './styles/layout.css';
import './styles/todos.css';
import './styles/quick-add.css';
import './styles/detail.css';
import './styles/markdown.css';
import './styles/dialogs.css';
import './styles/touch.css';

// A part that loads on use is gone once the server has a newer version. A reload loses nothing.
addEventListener('vite:preloadError', () => useVersion.setState({ outdated: useSync.getState().connected }));
ignoreDoubleClicks();
applyTheme();
showLinkedToast();
void startSession();
createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
