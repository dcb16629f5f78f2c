import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { debianInstall, install, isRootOnDebian, namedBy, onPath } from './browsers.ts';

const NAMES = ['firefox', 'firefox-esr', 'firefox.exe'];
const ON_MACOS = '/Applications/Firefox.app/Contents/MacOS/firefox';

export const NO_FIREFOX = 'Firefox was not found. Install it, and put it on PATH or name it in FIREFOX_PATH.';

/** Firefox is to reach the page on 127.0.0.1 and nothing else. Puppeteer turns off updates and safe browsing. */
const OFF_THE_NETWORK = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'toolkit.telemetry.server': '',
};

const installed = () => [...onPath(NAMES), ON_MACOS].find((path) => existsSync(path));

function fetched() {
  if (isRootOnDebian()) install('Firefox', debianInstall('firefox-esr'));
  return installed();
}

/** The browser that FIREFOX_PATH names, else one that is installed, else Debian's, where that can be installed now. */
export const findFirefox = () => namedBy('FIREFOX_PATH') ?? installed() ?? fetched();

/** Stock Firefox, through WebDriver BiDi. Playwright's channel for it sends commands that the ESR does not know. */
export const launchFirefox = (executablePath: string) =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
    timeout: 100_000,
    extraPrefsFirefox: OFF_THE_NETWORK,
    // Without this a release build ignores the preference for its settings server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
