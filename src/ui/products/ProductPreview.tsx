import { type ReactNode, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { counted } from '../../core/wording.ts';
import { ask } from '../../worker/client.ts';
import type { Order } from '../../worker/products.ts';
import { Choice } from '../controls/Choice.tsx';
import { Notice } from '../controls/Notice.tsx';
import { saveFile, stemOf } from '../controls/saveFile.ts';
import { useSize } from '../controls/useSize.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import { innerSize } from '../plots/Axes.tsx';
import { Chart } from '../plots/Chart.tsx';
import { Legend } from '../plots/Legend.tsx';
import '../plots/plots.css';
import { isDrawable } from '../plots/zoom.ts';
import { runTask } from '../state/tasks.ts';
import { useAnswer } from '../state/useAnswer.ts';

function FileStart({ order, name }: { order: Order; name: string }): ReactNode {
  const query = useAnswer('productStart', [order, name]);
  if (query.pending || query.value === undefined) return <QueryStatus label="Writing" query={query} />;
  if (query.value === null) return <Notice title="A binary file">It has no text to show.</Notice>;
  return (
    <pre className="mono scrolls" tabIndex={0} role="region" aria-label={`The start of ${name}`}>
      {query.value}
    </pre>
  );
}

function ProductPlot({ order, title }: { order: Order; title: string }): ReactNode {
  const [area, size] = useSize();
  const [x, setX] = useState<Span | null>(null);
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const query = useAnswer('productPicture', size.width > 0 ? [order, title, { x, hidden, ...innerSize(size) }] : null);
  const picture = query.value;
  return (
    <div className="stack">
      <div ref={area} className="fill">
        {picture && (
          <Chart
            title={title}
            picture={picture}
            size={size}
            onZoom={(span) => span && isDrawable(span) && setX(span)}
            onReset={() => setX(null)}
          />
        )}
        <QueryStatus label="Plotting" query={query} />
      </div>
      {picture && (
        <Legend
          picture={picture}
          hidden={hidden}
          hideInvalid={false}
          onChange={(changed) => setHidden(changed.hidden)}
        />
      )}
    </div>
  );
}

export function ProductPreview({ order }: { order: Order }): ReactNode {
  const query = useAnswer('previewProducts', [order]);
  const [chosen, choose] = useState('');
  if (query.failure) return <Notice title="This cannot be made yet">{query.failure}</Notice>;
  if (query.pending || !query.value) return <QueryStatus label="Making" query={query} />;
  const { notes, files, plots } = query.value;
  const options = [
    ...files.map((name) => [name, name] as const),
    ...plots.map((title) => [title, `Plot: ${title}`] as const),
  ];
  const shown = options.some(([id]) => id === chosen) ? chosen : files.at(0);
  const save = (name: string | null): void =>
    runTask('Saving', async (watch) =>
      saveFile(name ?? `${stemOf(files[0])}.zip`, await ask('saveProducts', [order, name], watch)),
    );
  return (
    <div className="stack">
      <ul className="product-notes scrolls" tabIndex={0} aria-label="Notes">
        {notes.map((note, n) => (
          <li key={n}>{note}</li>
        ))}
      </ul>
      {shown !== undefined && (
        <>
          <div className="toolbar">
            <Choice label="Preview" value={shown} options={options} onChange={choose} />
            <span className="push" />
            {files.includes(shown) && (
              <button className={files.length > 1 ? 'button' : 'button primary'} onClick={() => save(shown)}>
                Save this file
              </button>
            )}
            {files.length > 1 && (
              <button className="button primary" onClick={() => save(null)}>
                Save {counted(files.length, 'file')} as a zip
              </button>
            )}
          </div>
          <div className="fill">
            {files.includes(shown) ? (
              <FileStart order={order} name={shown} />
            ) : (
              <ProductPlot key={shown} order={order} title={shown} />
            )}
          </div>
        </>
      )}
    </div>
  );
}
