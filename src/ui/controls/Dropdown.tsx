import type { ReactNode } from 'react';
import {
  Button,
  Dialog,
  DialogTrigger,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
} from 'react-aria-components';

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

interface Switch {
  readonly label: string;
  readonly isOn: boolean;
  readonly set: (isOn: boolean) => void;
}

interface ActionMenuProps extends TriggerProps {
  actions: readonly Action[];
  /** They bear on the actions, and leave the menu open. */
  switches?: readonly Switch[];
}

function Switches({ switches }: { switches: readonly Switch[] }): ReactNode {
  return (
    <MenuSection
      aria-label="Options"
      className="switches"
      selectionMode="multiple"
      shouldCloseOnSelect={false}
      selectedKeys={switches.filter(({ isOn }) => isOn).map(({ label }) => label)}
      onSelectionChange={(keys) => switches.forEach(({ label, set }) => set(keys === 'all' || keys.has(label)))}
    >
      {switches.map(({ label }) => (
        <MenuItem key={label} id={label}>
          {label}
        </MenuItem>
      ))}
    </MenuSection>
  );
}

export function ActionMenu({ actions, switches, ...trigger }: ActionMenuProps): ReactNode {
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
          {switches && <Switches switches={switches} />}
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
