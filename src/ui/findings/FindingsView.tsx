import type { ReactNode } from 'react';
import { SEVERITIES } from '../../core/findings.ts';
import { counted } from '../../core/wording.ts';
import { Notice } from '../controls/Notice.tsx';
import type { KnownFile } from '../state/workspace.ts';
import { FindingList } from './FindingList.tsx';

const MEANINGS = {
  error: 'data is lost or contradicts itself',
  warning: 'suspicious, and worth a look',
  note: 'known quirks',
};

export function FindingsView({ file }: { file: KnownFile }): ReactNode {
  const { findings } = file.info;
  if (findings.length === 0) {
    return file.status === 'read' ? (
      <Notice title="No findings">Every check passed. Go on to Records or Plots to see the data.</Notice>
    ) : (
      <Notice title="No findings so far">The file has not been read to its end.</Notice>
    );
  }
  return (
    <div className="findings-view scrolls">
      {SEVERITIES.map((severity) => {
        const group = findings.filter((finding) => finding.severity === severity);
        return (
          group.length > 0 && (
            <section key={severity}>
              <h3>
                {counted(group.length, severity)} <span className="muted">· {MEANINGS[severity]}</span>
              </h3>
              <FindingList file={file} findings={group} placesShown={100} />
            </section>
          )
        );
      })}
    </div>
  );
}
