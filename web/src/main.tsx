import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { startSession } from './state/session';
import { applyTheme } from './state/theme';
import './styles/base.css';
import './styles/controls.css';
import './styles/badges.css';
import './styles/sidebar.css';
import './styles/layout.css';
import './styles/todos.css';
import './styles/detail.css';
import './styles/dialogs.css';

applyTheme();
void startSession();
createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
