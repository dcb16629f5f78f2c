/** What each byte of a page belongs to, as a class and in words. */
import { grouped } from '../../core/wording.ts';
import type { BytePage } from '../../worker/records.ts';
import { selectedFields } from '../state/selection.ts';
import type { Selection } from '../state/workspace.ts';

const TINTS = 5;

export function tintOf(ordinal: number): string {
  return ordinal < 0 ? 'plain' : `tint-${ordinal % TINTS}`;
}

export function classesOf({ start, bytes, spans, regions }: BytePage, selection?: Selection): string[] {
  const classes = new Array<string>(bytes.length).fill('plain');
  const paint = (from: number, to: number, change: (before: string) => string): void => {
    for (let i = Math.max(0, from - start); i < Math.min(bytes.length, to - start); i++)
      classes[i] = change(classes[i]);
  };
  for (const { offset, bytes: length } of regions) paint(offset, offset + length, () => 'stray');
  // Backwards, so that a shared byte takes the tint of its first field.
  for (const span of spans.toReversed()) paint(span.start, span.end, () => tintOf(span.ordinal));
  if (!selection) return classes;
  const { record, byte } = selection;
  if (record) {
    paint(record.offset, record.offset + record.bytes, (before) => `${before} in-record`);
    for (const { bitOffset, bitLength } of selectedFields(selection)) {
      const [from, to] = [Math.floor(bitOffset / 8), Math.ceil((bitOffset + bitLength) / 8)];
      paint(record.offset + from, record.offset + to, () => 'selected');
    }
  }
  if (byte !== null && selection.length) paint(byte, byte + selection.length, () => 'selected');
  else if (byte !== null) paint(byte, byte + 1, (before) => `${before} chosen`);
  return classes;
}

export function describeByte({ spans, regions }: BytePage, offset: number): string {
  const owners = [
    ...spans
      .filter(({ start, end }) => start <= offset && offset < end)
      .map(({ id, value, unit }) => (value === '' ? id : `${id} = ${value ?? 'missing'} ${unit ?? ''}`.trimEnd())),
    ...regions
      .filter((region) => region.offset <= offset && offset < region.offset + region.bytes)
      .map(({ title }) => title),
  ];
  return [`byte ${grouped(offset)}`, ...owners].join(' · ');
}

/** The byte that a selection should bring into view. */
export function focusOf(selection: Selection): number | null {
  if (selection.byte !== null || !selection.record) return selection.byte;
  return selection.record.offset + Math.floor((selectedFields(selection).at(0)?.bitOffset ?? 0) / 8);
}

export function characterOf(byte: number): string {
  return byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·';
}
