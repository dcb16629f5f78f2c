import type { ReactNode } from 'react';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { DeliveryTree } from '../delivery/DeliveryTree.tsx';
import { closeDelivery, type Delivery, showDashboard, useDeliveries } from '../state/deliveries.ts';
import { useWorkspace } from '../state/workspace.ts';
import { FileList } from './FileList.tsx';

function DashboardLink({ delivery: { kind, name, report, status, progress } }: { delivery: Delivery }): ReactNode {
  const isActive = useWorkspace(({ activeId, dashboard }) => activeId === null && dashboard === kind);
  const state =
    status === 'checking' ? `checking, ${Math.floor(progress * 100)} %` : report ? 'dashboard' : 'not checked';
  return (
    <ul className="file-list">
      <li className={isActive ? 'active' : undefined}>
        <button className="file" aria-current={isActive} onClick={() => showDashboard(kind)}>
          {report ? (
            <SeverityMark severity={report.passed ? null : 'error'} />
          ) : (
            <span className="severity muted">○</span>
          )}
          <strong className="name">{name}</strong>
          <small className="muted">{state}</small>
        </button>
        {kind === 'folder' && (
          <button className="close" aria-label={`Close ${name}`} onClick={() => closeDelivery(kind)}>
            ×
          </button>
        )}
      </li>
    </ul>
  );
}

export function Sidebar(): ReactNode {
  const { folder, loose } = useDeliveries();
  return (
    <nav className="sidebar stack" aria-label="Open files">
      <div className={folder ? 'scrolls loose' : 'scrolls'}>
        <FileList />
        {loose && <DashboardLink delivery={loose} />}
      </div>
      {folder && <DashboardLink delivery={folder} />}
      {folder && <DeliveryTree key={folder.id} delivery={folder} />}
    </nav>
  );
}
