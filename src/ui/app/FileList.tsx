import type { ReactNode } from 'react';
import { worstSeverity } from '../../core/findings.ts';
import { byteSize } from '../../core/wording.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { closeFile } from '../state/opening.ts';
import { useWorkspace } from '../state/workspace.ts';

export function FileList(): ReactNode {
  const { files, activeId } = useWorkspace();
  return (
    <nav className="file-list scrolls" aria-label="Open files">
      <ul>
        {files.map(({ id, file, info, status, progress }) => (
          <li key={id} className={id === activeId ? 'active' : undefined}>
            <button
              className="file"
              aria-current={id === activeId}
              title={file.name}
              onClick={() => useWorkspace.setState({ activeId: id })}
            >
              {status === 'reading' ? (
                <span className="severity muted">○</span>
              ) : (
                <SeverityMark severity={status === 'failed' ? 'error' : worstSeverity(info?.findings ?? [])} />
              )}
              <span className="name">{file.name}</span>
              <small className="muted">
                {status === 'reading' ? `${Math.floor(progress * 100)} %` : (info?.format.id ?? 'unread')} ·{' '}
                {byteSize(file.size)}
              </small>
            </button>
            <button className="close" aria-label={`Close ${file.name}`} onClick={() => closeFile(id)}>
              ×
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
