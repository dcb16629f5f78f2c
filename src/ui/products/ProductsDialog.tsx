import { type ReactNode, useState } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { counted } from '../../core/wording.ts';
import type { MakerInfo } from '../../worker/products.ts';
import { Notice } from '../controls/Notice.tsx';
import { useProductChoice } from '../state/productChoice.ts';
import { useSettings } from '../state/settings.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkspace } from '../state/workspace.ts';
import { LabelEntries } from './LabelEntries.tsx';
import { ProductPreview } from './ProductPreview.tsx';
import './products.css';
import { SettingEntries } from './SettingEntries.tsx';

function MakerForm({ maker }: { maker: MakerInfo }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const { settings } = useProductChoice();
  const [ticks, setTicks] = useState<Partial<Record<number, boolean>>>({});
  /** The order last asked for, as JSON, and how many have been. */
  const [asked, setAsked] = useState({ order: '', times: 0 });
  const inputs = maker.inputs.filter(({ file, fits }) => ticks[file] ?? fits).map(({ file }) => file);
  const typed = settings[maker.id] ?? {};
  const labels = useSettings((stored) => stored.labels) ?? {};
  const own = maker.settings.filter(({ isForLabels }) => !isForLabels);
  const forLabels = maker.settings.filter(({ isForLabels }) => isForLabels);
  const order = { maker: maker.id, inputs, settings: forLabels.length > 0 ? { ...labels, ...typed } : typed };
  const lacksInput = maker.takesFiles && inputs.length === 0;
  return (
    <div className="maker fill">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          setAsked({ order: JSON.stringify(order), times: asked.times + 1 });
        }}
      >
        <div className="fill scrolls maker-form">
          <p className="muted">{maker.description}</p>
          {maker.inputs.length > 0 && <h3>Inputs</h3>}
          <div className="choices">
            {maker.inputs.map(({ file, role }) => (
              <label key={file}>
                <input
                  type="checkbox"
                  checked={inputs.includes(file)}
                  onChange={({ target }) => setTicks({ ...ticks, [file]: target.checked })}
                />
                <span>
                  {files.find(({ id }) => id === file)?.file.name} <span className="muted">{role}</span>
                </span>
              </label>
            ))}
          </div>
          {own.length > 0 && <h3>Settings</h3>}
          <SettingEntries
            settings={own}
            typed={typed}
            onChange={(changed) => useProductChoice.setState({ settings: { ...settings, [maker.id]: changed } })}
          />
          {forLabels.length > 0 && <LabelEntries settings={forLabels} typed={labels} />}
        </div>
        <div className="toolbar">
          <button className="button primary" disabled={lacksInput}>
            Make
          </button>
          {maker.inputs.length > 0 && (
            <span className="muted">
              from {inputs.length} of {counted(maker.inputs.length, 'file')}
            </span>
          )}
        </div>
      </form>
      <div className="fill">
        {lacksInput ? (
          <Notice title="No input">
            {maker.inputs.length > 0
              ? 'Tick a file on the left.'
              : 'No open file suits this product. Drop its inputs on the page.'}
          </Notice>
        ) : asked.order === JSON.stringify(order) ? (
          <ProductPreview key={asked.times} order={order} />
        ) : (
          <Notice title={asked.times > 0 ? 'The inputs or settings have changed' : 'Nothing is made yet'}>
            Press <b>Make</b>. Each file is then shown here, before you save it.
          </Notice>
        )}
      </div>
    </div>
  );
}

export default function ProductsDialog(): ReactNode {
  const { files, activeId } = useWorkspace();
  const chosen = useProductChoice((choice) => choice.maker);
  const read = files.filter(({ status }) => status === 'read').map(({ id }) => id);
  const makers = useAnswer('makers', [read, activeId]).value ?? [];
  const maker =
    makers.find(({ id }) => id === chosen) ??
    makers.find(({ inputs }) => inputs.some(({ file }) => file === activeId)) ??
    makers.at(0);
  const close = (): void => useProductChoice.setState({ isOpen: false });
  return (
    <ModalOverlay isOpen isDismissable className="overlay" onOpenChange={close}>
      <Modal className="popover products">
        <Dialog className="stack" aria-label="Products">
          <div className="toolbar maker-choice">
            <div role="group" aria-label="Product">
              {makers.map(({ id, title }) => (
                <button
                  key={id}
                  className="button quiet"
                  aria-pressed={id === maker?.id}
                  onClick={() => useProductChoice.setState({ maker: id })}
                >
                  {title}
                </button>
              ))}
            </div>
            <button className="button push" onClick={close}>
              Close
            </button>
          </div>
          {maker && <MakerForm key={maker.id} maker={maker} />}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
