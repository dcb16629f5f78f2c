/** Facts of an interface, as lists of words under a key, and the files in which those of the release are kept. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORRECTIONS } from './corrections.ts';

export type Facts = Record<string, readonly string[]>;

export const dataPath = (name: string) => join(import.meta.dirname, 'data', name);

/** A line a list: `KEY | KEY => WORD WORD`. Keys with equal lists share one. */
export function saveFacts(name: string, facts: Facts) {
  const keysOf = new Map<string, string[]>();
  for (const [key, words] of Object.entries(facts)) {
    const list = words.map(asWord).join(' ');
    if (list !== '') keysOf.set(list, [...(keysOf.get(list) ?? []), key]);
  }
  writeFileSync(
    dataPath(`${name}.txt`),
    [...keysOf].map(([list, keys]) => `${keys.join(' | ')} => ${list}\n`).join(''),
  );
}

function releasedFacts(name: string) {
  const lines = readFileSync(dataPath(`${name}.txt`), 'utf8')
    .trimEnd()
    .split(/\r?\n/);
  return lines.flatMap((line) => {
    const [keys, list] = line.split(' => ');
    return keys.split(' | ').map((key) => ({ key, words: list.split(' ') }));
  });
}

const asWord = (text: string) => text.replaceAll(/\s/g, '_');

/** What the release had and `today` lacks. A list whose key ends in "in order" may grow only at its end. */
export function lostFrom(name: string, today: Facts): string[] {
  return releasedFacts(name).flatMap(({ key, words }) => {
    const now = (today[key] ?? []).map(asWord);
    const lost = words
      .filter((word, n) => (key.endsWith('in order') ? now[n] !== word : !now.includes(word)))
      .filter((word) => !CORRECTIONS.some((meant) => meant.test(`${key}: ${word}`)));
    return lost.length > 0 ? [`${key}: ${lost.join(' ')}`] : [];
  });
}
