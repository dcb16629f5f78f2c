import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { debianInstall, fail, install, isRootOnDebian, namedBy, onPath } from './browsers.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const FEATURES_OFF = [
  // The address bar's pop-ups are web pages, which cost a second in each test's new window.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  // This list replaces Playwright's. These of it keep the browser off the network, and its input and contexts steady.
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

const installed = () => [...onPath(NAMES), chromium.executablePath()].find((path) => existsSync(path));

function fetched() {
  install('Chromium', isRootOnDebian() ? debianInstall('chromium') : 'npx playwright install --no-shell chromium');
  return installed();
}

/** The browser that CHROMIUM_PATH names, else one that is installed, else one fetched now. */
export function findChromium() {
  return (
    namedBy('CHROMIUM_PATH') ??
    installed() ??
    fetched() ??
    fail('Chromium could not be fetched. Install Chromium or Chrome, and put it on PATH or name it in CHROMIUM_PATH.')
  );
}

export const chromiumOptions = (): LaunchOptions => ({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic', `--disable-features=${FEATURES_OFF.join(',')}`],
});
