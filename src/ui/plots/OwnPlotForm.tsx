import { type ReactNode, useState } from 'react';
import { axisOf, columnPlotTitle } from '../../core/plot/plot.ts';
import type { Column } from '../../core/table/table.ts';
import type { TableInfo } from '../../worker/fileInfo.ts';
import { Choice } from '../controls/Choice.tsx';
import { newPanel, type Panel } from '../state/plotLayout.ts';
import type { KnownFile } from '../state/workspace.ts';

interface FormProps {
  file: KnownFile;
  /** `stacked`: under the plots that are there, not in their place. */
  onPlot: (panel: Panel, stacked: boolean) => void;
}

function ColumnChoices({ file, table, onPlot }: FormProps & { table: TableInfo }): ReactNode {
  const numeric = table.columns.filter(({ type }) => type !== 'text');
  const measured = numeric.filter(({ type, codes, minor }) => type !== 'time' && !codes && !minor);
  const [x, setX] = useState(numeric[0]);
  const [y, setY] = useState(measured.find(({ id }) => id === file.selection?.field) ?? measured.at(0) ?? numeric[0]);
  const [splitBy, setSplitBy] = useState<readonly string[]>([]);
  const whole = numeric.filter(({ type, id }) => type === 'integer' && id !== 'offset');
  const splitters = [...whole.filter(({ codes }) => codes), ...whole.filter(({ codes, unit }) => !codes && !unit)];
  const choice = (label: string, column: Column, set: (chosen: Column) => void): ReactNode => (
    <Choice
      label={label}
      value={column.id}
      options={numeric.map(({ id }) => [id, id])}
      onChange={(chosen) => set(numeric.find(({ id }) => id === chosen) ?? column)}
    />
  );
  const plot = (stacked: boolean): void => {
    const source = { file: file.id, plot: { table: table.id, x: x.id, y: y.id, splitBy } };
    const title = columnPlotTitle(x.id, y.id);
    onPlot(newPanel(source, { title, description: y.meaning, x: axisOf(x), y: axisOf(y) }), stacked);
  };
  return (
    <>
      {choice('Plot', y, setY)}
      {choice('Against', x, setX)}
      <div className="choices splitters" role="group" aria-label="One series for each">
        {splitters.length > 0 && <p className="muted">One series for each</p>}
        {splitters.map(({ id, meaning }) => (
          <label key={id} title={meaning}>
            <input
              type="checkbox"
              checked={splitBy.includes(id)}
              onChange={({ target }) =>
                setSplitBy(target.checked ? [...splitBy, id] : splitBy.filter((other) => other !== id))
              }
            />
            {id}
          </label>
        ))}
      </div>
      <div className="inline">
        <button className="button primary" onClick={() => plot(false)}>
          Show
        </button>
        <button className="button" onClick={() => plot(true)}>
          Stack below
        </button>
      </div>
    </>
  );
}

/** Any numeric column against time or another column. */
export function OwnPlotForm({ file, onPlot }: FormProps): ReactNode {
  const { tables } = file.info;
  const [chosen, choose] = useState(file.table);
  const table = tables.find(({ id }) => id === chosen) ?? tables[0];
  return (
    <div className="form">
      <Choice label="Table" value={table.id} options={tables.map(({ id, title }) => [id, title])} onChange={choose} />
      <ColumnChoices key={table.id} file={file} table={table} onPlot={onPlot} />
    </div>
  );
}
