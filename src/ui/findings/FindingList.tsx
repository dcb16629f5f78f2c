import type { ReactNode } from 'react';
import type { Finding } from '../../core/findings.ts';
import { counted, grouped } from '../../core/wording.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { reveal, selectByte } from '../state/selection.ts';
import type { KnownFile } from '../state/workspace.ts';
import './findings.css';

interface FindingListProps {
  file: KnownFile;
  findings: readonly Finding[];
  placesShown: number;
}

export function FindingList({ file, findings, placesShown }: FindingListProps): ReactNode {
  const goTo = (offset: number): void =>
    void reveal(file.id, selectByte(file.id, Math.min(offset, file.info.size - 1)));
  return (
    <ul className="findings">
      {findings.map(({ code, severity, title, message, count, places }, n) => (
        <li key={n}>
          <SeverityMark severity={severity} />
          <p>
            <strong>{title}</strong>
            <span className="muted">
              {' '}
              · {severity}
              {count > 1 && ` · ${counted(count, 'time')}`} · <code>{code}</code>
            </span>
          </p>
          <p>{message}</p>
          {places.length > 0 && (
            <p className="places">
              {places.slice(0, placesShown).map((offset, place) => (
                <button key={place} className="link" onClick={() => goTo(offset)}>
                  byte {grouped(offset)}
                </button>
              ))}
              {count > Math.min(places.length, placesShown) && (
                <span className="muted">and {grouped(count - Math.min(places.length, placesShown))} more</span>
              )}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
