import type { ReactNode } from 'react';
import type { Place, Storage } from '../../core/layout/field.ts';
import type { DerivedDetail, FieldDetail } from '../../core/table/detail.ts';
import { Instant } from '../../core/time/instant.ts';
import { tdbSeconds } from '../../core/time/tdb.ts';
import { counted } from '../../core/wording.ts';
import { Explained } from '../guide/glossary/Explained.tsx';

const STORAGE_NAMES: Record<Storage, string> = {
  unsigned: 'unsigned integer',
  signed: 'two’s complement integer',
  float: 'IEEE floating point',
  bcd: 'binary-coded decimal',
  ascii: 'characters',
  opaque: 'shown as stored',
};

/** From 0, as `radioscope explain` counts them. */
export function placeText({ bitOffset, bitLength }: Place, inBytes: boolean): string {
  const [first, last] = [bitOffset, bitOffset + bitLength - 1].map((bit) => (inBytes ? Math.floor(bit / 8) : bit));
  return last <= first ? String(first) : `${first}–${last}`;
}

function storageText(value: FieldDetail | DerivedDetail): string {
  if ('parts' in value) return value.parts.length > 0 ? `from ${value.parts.join(', ')}` : '';
  const { bitLength, storage, littleEndian, range } = value;
  const length = storage === 'ascii' ? String(bitLength / 8) : `${counted(bitLength, 'bit')},`;
  const notes = [
    `${length} ${STORAGE_NAMES[storage]}`,
    littleEndian && 'low byte first',
    range && `valid from ${range[0]} to ${range[1]}`,
  ];
  return notes.filter(Boolean).join(', ');
}

export function FieldMeaning({ value }: { value: FieldDetail | DerivedDetail }): ReactNode {
  const instant = value.type === 'time' ? Instant.parse(value.value ?? '') : null;
  return (
    <div className="field-meaning scrolls" role="note" tabIndex={0} aria-label="Meaning of the field">
      <p>
        <strong>{value.id}</strong> <Explained>{value.meaning}</Explained>
      </p>
      {value.arithmetic.map((step, n) => (
        <p key={n} className="mono">
          {step}
        </p>
      ))}
      {instant && (
        <p className="mono">
          day {instant.dateText('ordinal')}; {tdbSeconds(instant).toString()} s of TDB past J2000
        </p>
      )}
      <p className="muted">{[storageText(value), value.reference].filter(Boolean).join(' · ')}</p>
    </div>
  );
}
