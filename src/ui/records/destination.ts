import { Instant } from '../../core/time/instant.ts';

export type Destination = { readonly row: number } | { readonly byte: number } | { readonly time: string };

/** "120" or "row 120"; "byte 4096", "@4096" or "0x1000"; a time. Null for anything else. */
export function parseDestination(typed: string): Destination | null {
  if (Instant.parse(typed)) return { time: typed };
  const match = /^(row|byte|b|@)?(\d+|0x[\da-f]+)$/.exec(typed.toLowerCase().replace(/[\s,]/g, ''));
  if (!match) return null;
  const [, kind = match[2].startsWith('0x') ? 'byte' : 'row', digits] = match;
  return kind === 'row' ? { row: Number(digits) } : { byte: Number(digits) };
}
