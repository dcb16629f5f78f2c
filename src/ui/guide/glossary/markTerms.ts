import { type Term, TERMS } from './terms.ts';

interface Piece {
  readonly text: string;
  readonly term?: Term;
}

/** An abbreviation keeps its case. A word may start a sentence. Either may be plural. */
function patternOf(spelling: string): string {
  const [first, rest] = [spelling[0], spelling.slice(1)];
  const start = /[A-Z]/.test(rest) ? first : `[${first.toUpperCase()}${first.toLowerCase()}]`;
  return `${start}${rest.replace(/[ -]/g, '[\\s-]').replace('’', "['’]")}s?`;
}

// Longest first, so that "Doppler count" wins over "Doppler".
const SPELLINGS = TERMS.flatMap((term) => (term.spellings ?? [term.name]).map((text) => ({ text, term }))).sort(
  (a, b) => b.text.length - a.text.length,
);
const ANY_TERM = new RegExp(`\\b(?:${SPELLINGS.map(({ text }) => `(${patternOf(text)})`).join('|')})\\b`, 'g');

/** Cuts a text at the first use of each term. The pieces join to the text again. */
export function markTerms(text: string): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    const { term } = SPELLINGS[match.indexOf(match[0], 1) - 1];
    if (pieces.some((piece) => piece.term === term)) continue;
    pieces.push({ text: text.slice(end, match.index) }, { text: match[0], term });
    end = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(end) }];
}
