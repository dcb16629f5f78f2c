import type { ReactNode } from 'react';
import { counted, grouped } from '../../../core/wording.ts';
import type { GuideEntry } from '../../../worker/guide.ts';
import { placeText } from '../../records/FieldMeaning.tsx';
import { bitRows, ROW_BITS } from './bitRows.ts';
import { showTarget } from './entryPlace.ts';

const TINTS = 6;
/** About as many letters of a name as one bit's width holds, on two lines. */
const LETTERS_A_BIT = 7;

interface RecordDiagramProps {
  entries: readonly GuideEntry[];
  marked?: GuideEntry;
  hrefTo: (key: string) => string;
}

export function RecordDiagram({ entries, marked, hrefTo }: RecordDiagramProps): ReactNode {
  const fields = entries.flatMap(({ place, ...entry }) => (place ? [{ ...entry, ...place }] : []));
  if (fields.length === 0) return null;
  return (
    <figure className="record-diagram">
      <div className="diagram-row ruler" aria-hidden>
        <span />
        {Array.from({ length: ROW_BITS }, (_, bit) => (
          <span key={bit}>{bit}</span>
        ))}
      </div>
      {bitRows(fields).map(({ firstBit, rows, pieces }) => (
        <div key={firstBit} className={rows > 1 ? 'diagram-row folded' : 'diagram-row'}>
          <span aria-hidden>{firstBit / 8}</span>
          {pieces.map(({ field, column, bits, isNamed }) => {
            const { key, storage, bitOffset, meaning } = fields[field];
            const label = `${key}, bits ${placeText(fields[field], false)}`;
            const fits = bits > 1 && key.length <= bits * LETTERS_A_BIT;
            const name = fits ? key.replaceAll('_', '_\u200b') : bitOffset;
            return (
              <a
                key={field}
                href={hrefTo(key)}
                onClick={key === marked?.key ? showTarget : undefined}
                className={storage === 'opaque' ? 'opaque' : undefined}
                title={`${label}: ${meaning}`}
                aria-label={label}
                aria-hidden={!isNamed}
                aria-current={key === marked?.key}
                tabIndex={isNamed ? undefined : -1}
                style={{ gridColumn: `${column + 2} / span ${bits}`, color: `var(--series-${field % TINTS})` }}
              >
                <span>
                  {isNamed ? name : '…'}
                  {rows > 1 && ` (${counted((rows * ROW_BITS) / 8, 'byte')}, ${grouped(rows)} rows drawn as one)`}
                </span>
              </a>
            );
          })}
        </div>
      ))}
      <figcaption className="muted">
        {ROW_BITS} bits a row, with the number of its first byte on the left. Bits and bytes count from 0, and bit 0 is
        the highest of the first byte; many specifications count from 1. A field too narrow for its name shows the
        number of its first bit, and “…” is the rest of a field from the row above or below.
      </figcaption>
    </figure>
  );
}
