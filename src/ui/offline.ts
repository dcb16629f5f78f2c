/** Registers the service worker, and moves to a new version when that costs the user nothing. */
import { useDeliveries } from './state/deliveries.ts';
import { useWorkspace } from './state/workspace.ts';

/** Every tab of this copy of the page shares the lock, so that they can be counted. */
const TAB_LOCK = `tab of ${new URL('.', location.href).pathname}`;

const QUIET_MS = 1000;

/** Chromium stops the old service worker to make way. A request at that moment restarts it, and stalls the update. */
function untilQuiet(): Promise<void> {
  return new Promise((resolve) => {
    let timer: number | undefined;
    const waitAnew = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        requests.disconnect();
        resolve();
      }, QUIET_MS);
    };
    const requests = new PerformanceObserver(waitAnew);
    requests.observe({ type: 'resource' });
    waitAnew();
  });
}

function isEmpty(): boolean {
  return useWorkspace.getState().files.length === 0 && !useDeliveries.getState().folder;
}

/** A new version drops the old one's scripts, which an open tab may yet ask for. So it waits unless this one is alone. */
async function takeUpdate({ waiting }: ServiceWorkerRegistration): Promise<void> {
  if (!waiting || !navigator.serviceWorker.controller) return;
  await untilQuiet();
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === TAB_LOCK).length > 1 || !isEmpty()) return;
  navigator.serviceWorker.addEventListener('controllerchange', () => isEmpty() && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

async function register(): Promise<void> {
  await navigator.serviceWorker.register('sw.js');
  const registration = await navigator.serviceWorker.ready;
  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', () => void takeUpdate(registration));
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  await takeUpdate(registration);
}

export function keepOffline(): void {
  // Browsers offer these over HTTPS and on loopback alone.
  if (!('serviceWorker' in navigator && 'locks' in navigator)) return;
  Promise.all([navigator.locks.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})), register()]).catch(
    (error: unknown) => console.warn('The page will not work offline.', error),
  );
}
