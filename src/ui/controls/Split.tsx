import { type ReactNode, useState } from 'react';
import { Group, type Layout, Panel, Separator } from 'react-resizable-panels';
import { useSettings } from '../state/settings.ts';

interface SplitProps {
  /** Names the split in the stored settings. */
  id: string;
  orientation: 'horizontal' | 'vertical';
  /** The first pane's share, in percent, until the user moves the divider. */
  share: number;
  children: [ReactNode, ReactNode];
}

export function Split({ id, orientation, share, children }: SplitProps): ReactNode {
  const [initialShare] = useState(() => useSettings.getState().panes[id] ?? share);
  const firstId = `${id}-first`;
  const remember = (layout: Layout): void =>
    useSettings.setState(({ panes }) => ({ panes: { ...panes, [id]: layout[firstId] } }));
  return (
    <Group orientation={orientation} onLayoutChanged={remember}>
      <Panel id={firstId} defaultSize={`${initialShare}%`} minSize={60}>
        {children[0]}
      </Panel>
      <Separator className="separator" aria-label="Resize panes" />
      <Panel id={`${id}-second`} minSize={60}>
        {children[1]}
      </Panel>
    </Group>
  );
}
