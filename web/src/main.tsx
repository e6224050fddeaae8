import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { showLinkedToast } from './auth/SingleSignOn';
import { ignoreDoubleClicks } from './components/double-clicks';
import { startSession } from './session/sign-in';
import { useVersion } from './state/app-version';
import { applyTheme } from './state/theme';
import { useSync } from './sync/feed';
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
