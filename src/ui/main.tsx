import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls/controls.css';
import { App } from './app/App.tsx';
import { putInputFirst } from './inputFirst.ts';
import { keepOffline } from './offline.ts';

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

putInputFirst();
if (import.meta.env.PROD) keepOffline();
