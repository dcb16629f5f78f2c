import type { ReactNode } from 'react';
import type { Severity } from '../../core/findings.ts';

const SHAPES = { error: '✖', warning: '▲', note: '◆', sound: '●' };

/** A shape as well as a colour. Null is a file without findings. */
export function SeverityMark({ severity }: { severity: Severity | null }): ReactNode {
  const name = severity ?? 'sound';
  return (
    <span className={`severity ${name}`} role="img" aria-label={name} title={name}>
      {SHAPES[name]}
    </span>
  );
}
