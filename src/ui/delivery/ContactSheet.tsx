import { type ReactNode, useState } from 'react';
import { nameOf } from '../../core/paths.ts';
import { worstSeverity } from '../../core/findings.ts';
import { grouped } from '../../core/wording.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import type { Delivery } from '../state/deliveries.ts';
import { showMember } from '../state/places.ts';
import { useAnswer } from '../state/useAnswer.ts';

const PAGE = 60;

export function ContactSheet({ delivery, count }: { delivery: Delivery; count: number }): ReactNode {
  const [from, setFrom] = useState(0);
  const files = useAnswer('thumbnails', [delivery.id, from, from + PAGE], delivery.report?.counts).value ?? [];
  if (count === 0) return <p>No file of this delivery has a plot.</p>;
  return (
    <>
      {count > PAGE && (
        <p className="inline">
          <button className="button" disabled={from === 0} onClick={() => setFrom(from - PAGE)}>
            Previous
          </button>
          {grouped(from + 1)} to {grouped(Math.min(count, from + PAGE))} of {grouped(count)}
          <button className="button" disabled={from + PAGE >= count} onClick={() => setFrom(from + PAGE)}>
            Next
          </button>
        </p>
      )}
      <ul className="contact-sheet">
        {files.map(({ path, thumbnail, findings }) => (
          <li key={path}>
            <button title={path} onClick={() => showMember(delivery, path)}>
              <img alt="" src={`data:image/svg+xml,${encodeURIComponent(thumbnail?.svg ?? '')}`} />
              <span>
                <SeverityMark severity={worstSeverity(findings)} /> {nameOf(path)}
              </span>
              <small className="muted">{thumbnail?.title}</small>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
