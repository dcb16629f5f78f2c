import type { ReactNode } from 'react';

const KEPT_CHARACTERS = 9;

/** Gives way in its middle where it is too long, since an archive's names differ most at their ends. */
export function FileName({ name }: { name: string }): ReactNode {
  const characters = [...name];
  return (
    <span className="file-name">
      <span>{characters.slice(0, -KEPT_CHARACTERS).join('')}</span>
      {characters.slice(-KEPT_CHARACTERS).join('')}
    </span>
  );
}
