import { type ReactNode, useState } from 'react';
import type { Cause } from '../../archive/model.ts';
import { counted, grouped } from '../../core/wording.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { type Delivery, judge } from '../state/deliveries.ts';
import { showMember, showOffset } from '../state/places.ts';

const SHOWN_AT_FIRST = 3;
const SHOWN_MORE = 50;

function CauseItem({ delivery, cause }: { delivery: Delivery; cause: Cause }): ReactNode {
  const { code, severity, title, occurrences } = cause;
  const [shown, setShown] = useState(severity === 'note' ? 1 : SHOWN_AT_FIRST);
  const { judging } = delivery;
  return (
    <li>
      <SeverityMark severity={severity} />
      <p className="inline">
        <strong>{title}</strong>
        <span className="muted">
          {severity} · {counted(new Set(occurrences.map(({ path }) => path)).size, 'file')} · <code>{code}</code>
        </span>
        <button
          className="link push"
          aria-label={`Ignore ${code}`}
          onClick={() => void judge(delivery, { ...judging, ignore: [...(judging.ignore ?? []), code] })}
        >
          Ignore
        </button>
      </p>
      {occurrences.slice(0, shown).map(({ path, finding: { message, offset, file, line } }, n) => {
        const holder = file ?? path;
        return (
          <p key={n} className="occurrence">
            {path !== null && (
              <button className="link" onClick={() => showMember(delivery, path, 'findings')}>
                {path}
              </button>
            )}{' '}
            {message}{' '}
            {holder !== null && offset !== null && (
              <button className="link" onClick={() => void showOffset(showMember(delivery, holder), offset)}>
                {line === undefined ? `byte ${grouped(offset)}` : `line ${line}`}
              </button>
            )}
          </p>
        );
      })}
      {occurrences.length > shown && (
        <p>
          <button className="link" onClick={() => setShown(shown + SHOWN_MORE)}>
            and {grouped(occurrences.length - shown)} more
          </button>
        </p>
      )}
    </li>
  );
}

export function Causes({ delivery, causes }: { delivery: Delivery; causes: readonly Cause[] }): ReactNode {
  if (causes.length === 0) return <p>None: every check passed.</p>;
  return (
    <ul className="findings">
      {causes.map((cause) => (
        <CauseItem key={`${cause.code} ${cause.severity} ${cause.title}`} delivery={delivery} cause={cause} />
      ))}
    </ul>
  );
}
