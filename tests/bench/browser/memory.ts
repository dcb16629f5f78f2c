/** Heap and array buffers, after a collection. */
import type { Browser, CDPSession, Page } from '@playwright/test';

type Usage = { usedSize: number; backingStorageSize: number };

async function held(ask: (method: 'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage') => Promise<unknown>) {
  // Array buffers are freed behind the collection that finds them dead.
  for (let round = 0; round < 2; round++) await ask('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = (await ask('Runtime.getHeapUsage')) as Usage;
  return usedSize + backingStorageSize;
}

/** Playwright has no session for a worker, hence the relay. */
async function heldByWorker(session: CDPSession, targetId: string) {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let requests = 0;
  return held(
    (method) =>
      new Promise((resolve, reject) => {
        const id = ++requests;
        session.on('Target.receivedMessageFromTarget', (event) => {
          const answer = JSON.parse(event.message);
          if (event.sessionId !== sessionId || answer.id !== id) return;
          if (answer.error) reject(new Error(`${method}: ${answer.error.message}`));
          else resolve(answer.result);
        });
        session
          .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
          .catch(reject);
      }),
  );
}

export async function heldByWorkers(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let bytes = 0;
  for (const { type, targetId } of targetInfos) if (type === 'worker') bytes += await heldByWorker(session, targetId);
  await session.detach();
  return bytes;
}

export async function heldByPage(page: Page) {
  const session = await page.context().newCDPSession(page);
  const bytes = await held((method) => session.send(method));
  await session.detach();
  return bytes;
}
