import type { ReactNode } from 'react';
import type { FilePart } from '../../../core/guide.ts';
import type { FormatEntry } from '../../../worker/guide.ts';
import { entryHref, showTarget } from './entryPlace.ts';

/** Boxes within boxes, in file order from the top. */
export function FileStructure({ parts, format }: { parts: readonly FilePart[]; format: FormatEntry }): ReactNode {
  return (
    <ol className="file-structure">
      {parts.map(({ title, size, occurs, layouts = [], parts: inner }, n) => (
        <li key={n}>
          <strong>{title}</strong>
          <span className="muted">{[size, occurs].filter(Boolean).join(' · ')}</span>
          {format.records
            .filter(({ id }) => layouts.includes(id))
            .map((record) => (
              <a key={record.id} href={entryHref(format.id, record.id)} onClick={showTarget}>
                {record.title}
              </a>
            ))}
          {inner && <FileStructure parts={inner} format={format} />}
        </li>
      ))}
    </ol>
  );
}
