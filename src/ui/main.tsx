import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls/controls.css';
import { App } from './app/App.tsx';

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
