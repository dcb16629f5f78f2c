import type { ReactNode } from 'react';
import type { FileInfo } from '../../worker/fileInfo.ts';

/** A conventional file name, spelt out. */
export function NameParts({ name }: { name: NonNullable<FileInfo['name']> }): ReactNode {
  return (
    <section aria-label="The name">
      <h3>The name, by the {name.convention}</h3>
      <table className="plain-table">
        <tbody>
          {name.parts.map(({ text, label, meaning }, n) => (
            <tr key={n}>
              <td className="mono">{text}</td>
              <td className="muted">{label}</td>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
