import { hasCorpus, NO_CORPUS } from './fixtures/corpus.ts';

/** Vitest runs this once, before the tests. */
export function setup() {
  if (!hasCorpus) console.warn(NO_CORPUS);
}
