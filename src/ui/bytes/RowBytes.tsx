import { memo, type ReactNode } from 'react';
import { characterOf } from './byteLooks.ts';

/** Strings stand for arrays, so that a row is drawn again only when it has changed. */
interface RowBytesProps {
  /** The offset of the row's first place. */
  first: number;
  length: number;
  /** How many places come before the first byte that is known. */
  blanks: number;
  /** One character for each byte. */
  codes: string;
  /** One for each byte, with commas between. */
  classes: string;
}

/** A row of the hex view, as digits and as characters. */
export const RowBytes = memo(function RowBytes({ first, length, blanks, codes, classes }: RowBytesProps): ReactNode {
  const classNames = classes.split(',');
  const spans = (textOf: (byte: number) => string): ReactNode =>
    Array.from({ length }, (_, n) => {
      const at = n - blanks;
      if (at < 0 || at >= codes.length) return <span key={n} />;
      return (
        <span key={n} className={classNames[at]} data-offset={first + n}>
          {textOf(codes.charCodeAt(at))}
        </span>
      );
    });
  return (
    <>
      <span className="digits">{spans((byte) => byte.toString(16).padStart(2, '0'))}</span>
      <span className="characters" aria-hidden>
        {spans(characterOf)}
      </span>
    </>
  );
});
