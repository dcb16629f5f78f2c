import type { ReactNode } from 'react';
import type { DeliveryFinding } from '../../archive/model.ts';
import { counted, grouped } from '../../core/wording.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { deliveryAround, useDeliveries } from '../state/deliveries.ts';
import { showMember, showOffset } from '../state/places.ts';
import type { KnownFile } from '../state/workspace.ts';
import './findings.css';

interface FindingListProps {
  file: KnownFile;
  findings: readonly DeliveryFinding[];
  placesShown: number;
}

export function FindingList({ file, findings, placesShown }: FindingListProps): ReactNode {
  const delivery = deliveryAround(useDeliveries(), file);
  const goTo = (offset: number, other?: string): void =>
    void showOffset(other === undefined ? file.id : delivery && showMember(delivery, other), offset);
  return (
    <ul className="findings">
      {findings.map(({ code, severity, title, message, count, places, line, file: other }, n) => (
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
                <button key={place} className="link" onClick={() => goTo(offset, other)}>
                  {line !== undefined && place === 0 ? `line ${line}` : `byte ${grouped(offset)}`}
                  {other !== undefined && place === 0 && ` of ${other}`}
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
