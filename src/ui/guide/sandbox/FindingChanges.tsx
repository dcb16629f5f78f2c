import type { ReactNode } from 'react';
import type { Finding } from '../../../core/findings.ts';
import { counted } from '../../../core/wording.ts';
import type { Trial } from '../../../worker/sandbox.ts';
import { SeverityMark } from '../../controls/SeverityMark.tsx';

function isIn({ findings }: Trial, { code, message, count }: Finding): boolean {
  return findings.some((other) => other.code === code && other.message === message && other.count === count);
}

export function FindingChanges({ before, after }: { before: Trial; after: Trial }): ReactNode {
  const added = after.findings.filter((finding) => !isIn(before, finding));
  const gone = before.findings.filter((finding) => !isIn(after, finding));
  // Joining pieces of a file makes findings of its own.
  const kept = after.isPartial ? [] : after.findings.filter((finding) => isIn(before, finding));
  const items = (findings: readonly Finding[], state: string): ReactNode =>
    findings.map(({ severity, title, message, count }, n) => (
      <li key={n} className={findings === kept ? undefined : 'changed'}>
        <SeverityMark severity={severity} /> {state}: <strong>{title}</strong>
        {count > 1 && ` (${counted(count, 'time')})`}
        <small>{message}</small>
      </li>
    ));
  return (
    <section aria-label="Findings" aria-live="polite">
      <h3>Findings</h3>
      {added.length + gone.length === 0 && <p className="muted">Nothing new. A wrong value can still look sound.</p>}
      <ul className="sandbox-findings">
        {items(added, 'New')}
        {items(gone, 'Gone')}
        {items(kept, 'As before')}
      </ul>
      {after.isPartial && (
        <p className="muted">
          This file is large, so the copy holds only its start and the records around this one. Only findings that
          change are shown, and the places that they name are in that copy.
        </p>
      )}
    </section>
  );
}
