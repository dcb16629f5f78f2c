import { type ReactNode, useEffect, useState } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';

const KEYS = [
  ['Tab', 'Next control or pane'],
  ['← →', 'On the tabs: another view'],
  ['Arrows, Page Up, Page Down', 'Move in the table, the fields or the bytes'],
  ['Home, End', 'First or last row'],
  ['Shift + move or click', 'Extend the selection in the table'],
  ['Ctrl + A, Ctrl + C', 'Select all cells; copy the selected ones'],
  ['S', 'In the table: sort by this column'],
  ['+ − ← → 0', 'On a plot: zoom, pan, reset'],
  [', . Enter', 'On a plot: previous or next point; open its record'],
  ['?', 'This list'],
];

export function KeyHelp(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === '?' && !(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) setOpen(true);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <Button className="button quiet" aria-label="Keyboard keys">
        ?
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Dialog aria-label="Keyboard keys" className="key-help">
          <table className="plain-table">
            <tbody>
              {KEYS.map(([keys, effect]) => (
                <tr key={keys}>
                  <th scope="row">{keys}</th>
                  <td>{effect}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
