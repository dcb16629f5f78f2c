import type { ReactNode } from 'react';
import { worstSeverity } from '../../core/findings.ts';
import { byteSize } from '../../core/wording.ts';
import { FileName } from '../controls/FileName.tsx';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { useDeliveries } from '../state/deliveries.ts';
import { closeFile } from '../state/opening.ts';
import { useProgress, useWorkspace } from '../state/workspace.ts';

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

export function FileList(): ReactNode {
  const { files, activeId } = useWorkspace();
  const progress = useProgress();
  const checked = useDeliveries().loose?.report?.files;
  return (
    <ul className="file-list">
      {files
        .filter(({ origin }) => !origin)
        .map(({ id, file, info, status }) => (
          <li key={id} className={id === activeId ? 'active' : undefined}>
            <button
              className="file"
              aria-current={id === activeId}
              ref={id === activeId ? bringIntoView : undefined}
              title={file.name}
              onClick={() => useWorkspace.setState({ activeId: id })}
            >
              {status === 'reading' ? (
                <span className="severity muted">○</span>
              ) : (
                <SeverityMark
                  severity={
                    status === 'failed'
                      ? 'error'
                      : worstSeverity(checked?.find(({ path }) => path === file.name)?.findings ?? info?.findings ?? [])
                  }
                />
              )}
              <FileName name={file.name} />
              <small className="muted">
                {status === 'reading' ? `${Math.floor((progress[id] ?? 0) * 100)} %` : (info?.format.id ?? 'unread')} ·{' '}
                {byteSize(file.size)}
              </small>
            </button>
            <button className="close" aria-label={`Close ${file.name}`} onClick={() => closeFile(id)}>
              ×
            </button>
          </li>
        ))}
    </ul>
  );
}
