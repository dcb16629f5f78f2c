import type { Host } from '../library/host.ts';
import { sparingSource } from '../node/delivery/places.ts';
import { nodePlatform } from '../node/platform.ts';
import { withProgress } from './progress.ts';
import { tell } from './terminal.ts';

/** The library's work, with its notes and progress on standard error. */
export const terminalHost: Host = {
  ...nodePlatform(sparingSource),
  note: tell,
  run: withProgress,
  spell: (option) => `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
};
