import type { ReactNode } from 'react';
import { hrefOf } from '../../state/route.ts';
import { Explained } from '../glossary/Explained.tsx';

interface FigureProps {
  /** What the picture shows, and what in it is a model. */
  caption: string;
  /** The picture is 560 wide. */
  height: number;
  controls: ReactNode;
  readings: Readonly<Record<string, string>>;
  children: ReactNode;
}

export function Figure({ caption, height, controls, readings, children }: FigureProps): ReactNode {
  return (
    <figure>
      <svg viewBox={`0 0 560 ${height}`} role="img" aria-label={caption}>
        {children}
      </svg>
      <div className="topic-controls">{controls}</div>
      <dl>
        {Object.entries(readings).map(([name, value]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <figcaption className="muted">{caption}</figcaption>
    </figure>
  );
}

export function Prose({ children }: { children: string }): ReactNode {
  return (
    <p>
      <Explained>{children}</Explained>
    </p>
  );
}

interface SampleLinkProps {
  file: string;
  query: Readonly<Record<string, string | number>>;
  children: string;
}

export function SampleLink({ file, query, children }: SampleLinkProps): ReactNode {
  return (
    <p>
      <a href={hrefOf(['sample', file], query)}>{children}</a>
    </p>
  );
}

export function numberText(value: number, places = 0): string {
  return value
    .toLocaleString('en-US', { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: 'negative' })
    .replace('-', '−');
}
