/** On few cores, a pass over a file competes with the drawing of the page. So it slows while the user scrolls or types. */
import { easeOff } from '../worker/client.ts';

/** A pass keeps two busy, the worker's and the one that reads the file, and the page needs two more. */
const ENOUGH_CORES = 4;
const EASE_MS = 400;

export function putInputFirst(): void {
  if (navigator.hardwareConcurrency >= ENOUGH_CORES) return;
  let lastAsked = -Infinity;
  const onInput = ({ timeStamp }: Event): void => {
    if (timeStamp - lastAsked < EASE_MS / 4) return;
    lastAsked = timeStamp;
    easeOff(EASE_MS);
  };
  for (const type of ['wheel', 'keydown']) addEventListener(type, onInput, { capture: true, passive: true });
}
