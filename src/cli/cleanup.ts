import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `undo` if `work` fails, or if the process ends or is told to meanwhile. Inner work is undone first. */
export async function undoneOnFailure(work: () => Promise<void>, undo: () => void): Promise<void> {
  const stop = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);
  process.prependListener('exit', undo);
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await work();
  } catch (error) {
    undo();
    throw error;
  } finally {
    process.off('exit', undo);
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
