import { useSyncExternalStore } from 'react';
import { useSettings } from './settings.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function currentTheme(): 'light' | 'dark' {
  const { theme } = useSettings.getState();
  return theme === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : theme;
}

function onThemeChange(listener: () => void): () => void {
  systemIsDark.addEventListener('change', listener);
  const unsubscribe = useSettings.subscribe(listener);
  return () => {
    systemIsDark.removeEventListener('change', listener);
    unsubscribe();
  };
}

function applyTheme(): void {
  document.documentElement.dataset.theme = currentTheme();
}

applyTheme();
onThemeChange(applyTheme);

/** For what is painted on a canvas, and so must be painted again. */
export function useTheme(): 'light' | 'dark' {
  return useSyncExternalStore(onThemeChange, currentTheme);
}

export function themeValue(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
