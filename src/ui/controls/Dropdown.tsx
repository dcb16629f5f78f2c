import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';

interface TriggerProps {
  label: string;
  quiet?: boolean;
}

function Trigger({ label, quiet }: TriggerProps): ReactNode {
  return (
    <Button className={quiet ? 'button quiet' : 'button'}>
      {label}
      <span aria-hidden className="muted">
        ▾
      </span>
    </Button>
  );
}

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export function ActionMenu({ actions, ...trigger }: TriggerProps & { actions: readonly Action[] }): ReactNode {
  return (
    <MenuTrigger>
      <Trigger {...trigger} />
      <Popover className="popover" placement="bottom start" offset={4}>
        <Menu className="menu">
          {actions.map(({ label, run }) => (
            <MenuItem key={label} onAction={run}>
              {label}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function Dropdown({
  children,
  ...trigger
}: TriggerProps & { children: (close: () => void) => ReactNode }): ReactNode {
  return (
    <DialogTrigger>
      <Trigger {...trigger} />
      <Popover className="popover" placement="bottom end" offset={4}>
        <Dialog aria-label={trigger.label}>{({ close }) => children(close)}</Dialog>
      </Popover>
    </DialogTrigger>
  );
}
