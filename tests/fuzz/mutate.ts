/** Seeded damage: the same bytes and number always give the same mutant. */
import type { Seed } from './seeds/seed.ts';

type Below = (limit: number) => number;
type Mutation = (bytes: Buffer, below: Below) => Buffer;

export function randomFrom(seed: number): Below {
  return (limit) => {
    seed = (seed + 0x9e3779b9) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

const WORDS = '00 ff 80 0000 ffff 0001 00000000 ffffffff 7fffffff ffffff7f 80000000 7ff8 7ff0 7fef ef7f f07f'.split(
  ' ',
);
// prettier-ignore
const NUMBERS = [
  '', '0', '-1', '0.5', '.', '-', '60', '99', '366', '9999', '99999', '999999', '99999999', '4294967296', '1e9', '1e-9', '1e300',
  '1e-300', '1e999', '1D+99', '1e999999999', '1e-999999999', '0.0001', 'NaN', 'Infinity', '9'.repeat(400), 'constructor', '__proto__',
];

/** Half of all places lie in the first bytes, where the headers are. */
const place = (bytes: Buffer, below: Below) => below(below(2) ? bytes.length : Math.min(bytes.length, 300));

const spliced = (bytes: Buffer, at: number, removed: number, added: Uint8Array = Buffer.alloc(0)) =>
  Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);

const flipBit: Mutation = (bytes, below) => {
  bytes[place(bytes, below)] ^= 1 << below(8);
  return bytes;
};

const extremeWord: Mutation = (bytes, below) => {
  const word = Buffer.from(WORDS[below(WORDS.length)], 'hex');
  const at = place(bytes, below);
  word.copy(bytes, at - (at % word.length));
  return bytes;
};

const replacing =
  (pattern: RegExp, make: (old: string, below: Below) => string): Mutation =>
  (bytes, below) => {
    const matches = [...bytes.toString('latin1').matchAll(pattern)];
    if (matches.length === 0) return bytes;
    const { 0: old, index } = matches[below(matches.length)];
    return spliced(bytes, index, old.length, Buffer.from(make(old, below), 'latin1'));
  };

const anyNumber = (_: string, below: Below) => NUMBERS[below(NUMBERS.length)];

const ANY_FILE: Mutation[] = [
  flipBit,
  (bytes, below) => bytes.subarray(0, below(bytes.length)),
  (bytes, below) => spliced(bytes, place(bytes, below), 1 + below(100)),
  (bytes, below) => spliced(bytes, place(bytes, below), 0, bytes.subarray(below(bytes.length)).subarray(0, 600)),
];

const BINARY = [...ANY_FILE, flipBit, flipBit, extremeWord, extremeWord, extremeWord, extremeWord];

const TEXT = [
  ...ANY_FILE,
  replacing(/\d+/g, anyNumber),
  replacing(/-?[\d.]+(?:[de][-+]?\d+)?/gi, anyNumber),
  replacing(/ *-?\d[\d.]*/g, (old, below) => anyNumber(old, below).padStart(old.length).slice(0, old.length)),
  replacing(/\d/g, (_, below) => String(below(10))),
  replacing(/\w+/g, anyNumber),
  replacing(/.*\n/g, (old, below) => old.repeat(2 * below(2))),
];

export function mutant(original: Uint8Array, number: number) {
  const below = randomFrom(Math.imul(number, 0x2545f491));
  const mutations = original.every((byte) => byte > 8 && byte < 127) ? TEXT : BINARY;
  let bytes: Buffer = Buffer.from(original);
  for (let left = 1 + below(5); left > 0; left--) bytes = mutations[below(mutations.length)](bytes, below);
  return new Uint8Array(bytes);
}

/** In every third round the damage is to a file beside it, if it has any. */
export function mutantSeed(seed: Seed, round: number): Seed {
  const damaged = (bytes: Uint8Array) => mutant(bytes, round + bytes.length);
  if (round % 3 < 2 || seed.beside.length === 0) return { ...seed, bytes: damaged(seed.bytes) };
  return { ...seed, beside: seed.beside.map(({ name, bytes }) => ({ name, bytes: damaged(bytes) })) };
}
