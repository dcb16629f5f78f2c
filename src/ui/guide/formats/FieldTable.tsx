import { Fragment, type ReactNode } from 'react';
import type { Place, Storage } from '../../../core/layout/field.ts';
import type { Codes, ValueType } from '../../../core/values/value.ts';
import { counted } from '../../../core/wording.ts';
import type { GuideEntry, GuideRecord } from '../../../worker/guide.ts';
import { placeText } from '../../records/FieldMeaning.tsx';
import { Explained } from '../glossary/Explained.tsx';
import { FileLink } from './FileLink.tsx';
import { entryHref } from './entryPlace.ts';

const KIND_NAMES: Record<Storage | ValueType, string> = {
  unsigned: 'unsigned',
  signed: 'two’s complement',
  float: 'IEEE float',
  bcd: 'BCD',
  ascii: 'characters',
  opaque: 'as stored',
  integer: 'whole number',
  decimal: 'decimal number',
  float32: 'float',
  float64: 'float',
  time: 'time',
  text: 'text',
};

function bytesText(place: Place): string {
  return `${(place.bitOffset % 8) + place.bitLength > 8 ? 'bytes' : 'byte'} ${placeText(place, true)}`;
}

function CodeList({ codes }: { codes: Codes }): ReactNode {
  return (
    <ul className="code-list" aria-label="Codes">
      {Object.entries(codes)
        .sort(([a], [b]) => Number(a) - Number(b))
        .map(([code, words]) => (
          <li key={code}>
            <b>{code}</b> {words}
          </li>
        ))}
    </ul>
  );
}

function Stored({ entry }: { entry: GuideEntry }): ReactNode {
  const { storage, type, littleEndian, scale, unit, range, fill } = entry;
  const notes = [
    KIND_NAMES[storage ?? type],
    littleEndian && 'low byte first',
    scale ? `× ${scale} ${unit ?? ''}` : unit && `in ${unit}`,
    range && `valid ${range[0]} to ${range[1]}`,
    fill?.length && `no data: ${fill.join(', ')}`,
  ];
  return notes.filter(Boolean).map((note) => <div key={String(note)}>{note}</div>);
}

interface FieldTableProps {
  format: string;
  record: GuideRecord;
  caption: string;
  /** All of one kind: stored, derived, or columns of text. */
  entries: readonly GuideEntry[];
  marked?: GuideEntry;
}

export function FieldTable({ format, record, caption, entries, marked }: FieldTableProps): ReactNode {
  if (entries.length === 0) return null;
  return (
    <table className="plain-table field-table">
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th>Name</th>
          {entries[0].place && <th>Bits</th>}
          <th>Value</th>
          <th>Meaning, and place in the specification</th>
        </tr>
      </thead>
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.key} data-field={entry.key} data-target={entry === marked} tabIndex={-1}>
            <th scope="row">
              <code>{entry.key}</code>
              <FileLink format={format} layout={record.id} entry={entry} />
            </th>
            {entry.place && (
              <td className="field-bits">
                {placeText(entry.place, false)}
                <div className="muted">{counted(entry.place.bitLength, 'bit')}</div>
                <div className="muted">{bytesText(entry.place)}</div>
              </td>
            )}
            <td className="field-storage">
              <Stored entry={entry} />
            </td>
            <td>
              <Explained>{entry.meaning}</Explained>{' '}
              <span className="muted">{entry.reference ?? record.reference}</span>
              {entry.codes && <CodeList codes={entry.codes} />}
              {entry.parts && (
                <>
                  <div className="mono">= {entry.formula}</div>
                  Made of{' '}
                  {entry.parts.map((part, n) => (
                    <Fragment key={n}>
                      {n > 0 && ', '}
                      <a href={entryHref(format, record.id, part)}>{part}</a>
                    </Fragment>
                  ))}
                </>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
