import type { ReactNode } from 'react';
import type { Fact, Tally } from '../../core/format.ts';
import { type DateStyle, Instant } from '../../core/time/instant.ts';
import { byteSize, counted, duration, grouped } from '../../core/wording.ts';
import type { FileInfo } from '../../worker/fileInfo.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { spanText } from '../controls/timeText.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { Explained } from '../guide/glossary/Explained.tsx';
import { FirstLook } from '../signal/FirstLook.tsx';
import { useSettings } from '../state/settings.ts';
import { type KnownFile, showView, updateFile } from '../state/workspace.ts';
import { Coverage } from './Coverage.tsx';
import { MainPlot } from './MainPlot.tsx';
import { NameParts } from './NameParts.tsx';
import './overview.css';
import { Sequence } from './Sequence.tsx';
import { stationsText } from './stationsText.ts';

const FINDINGS_SHOWN = 4;

function factsOf({ format, variant, size, summary }: FileInfo, dateStyle: DateStyle): Fact[] {
  const { spacecraft, stations, bands, start, stop } = summary;
  const [from = NaN, to = NaN] = [start, stop].map((iso) => Instant.parse(iso ?? '')?.stamp());
  const variantTitle = format.variants.find(({ id }) => id === variant)?.title;
  return [
    { label: 'Format', value: [format.title, variantTitle].filter(Boolean).join(', ') },
    { label: 'Size', value: size < 1000 ? byteSize(size) : `${byteSize(size)} (${counted(size, 'byte')})` },
    { label: 'Spacecraft', value: spacecraft.map(({ name }) => name).join('; ') },
    { label: 'Stations', value: stationsText(stations.map(({ name }) => name)) },
    { label: 'Bands', value: bands.join(', ') },
    { label: 'Time', value: start && stop ? spanText(start, stop, dateStyle) : '' },
    { label: 'First to last', value: to > from ? duration(to - from) : '' },
    ...summary.facts,
  ].filter(({ value }) => value !== '');
}

function TallyTable({ tally: { title, headings, rows } }: { tally: Tally }): ReactNode {
  const alignment = (column: number): string | undefined =>
    typeof rows[0][column] === 'number' ? 'number' : undefined;
  return (
    <section>
      <h3>{title}</h3>
      <table className="plain-table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} className={alignment(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={alignment(column)}>
                  {typeof cell === 'number' && Number.isInteger(cell) ? grouped(cell) : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function FindingsInBrief({ file }: { file: KnownFile }): ReactNode {
  const { findings } = file.info;
  return (
    <section>
      <h3>Findings</h3>
      {findings.length === 0 && (
        <p>
          <SeverityMark severity={null} />{' '}
          {file.status === 'read' && (!file.info.isTracking || file.info.passes !== undefined)
            ? 'None: every check passed.'
            : 'None so far.'}
        </p>
      )}
      <FindingList file={file} findings={findings.slice(0, FINDINGS_SHOWN)} placesShown={3} />
      {findings.length > FINDINGS_SHOWN && (
        <button className="link" onClick={() => showView('findings')}>
          All {findings.length} findings
        </button>
      )}
    </section>
  );
}

export default function OverviewView({ file }: { file: KnownFile }): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const { summary, tables, refusals, size } = file.info;
  const openTable = (table?: string): void => {
    updateFile(file.id, { table });
    showView('records');
  };
  return (
    <div className="overview scrolls">
      <div className="column">
        <p className="description">
          <Explained>{summary.description}</Explained>
        </p>
        <dl className="facts">
          {factsOf(file.info, dateStyle).map(({ label, value }, n) => (
            <div key={n}>
              <dt className="muted">{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <p className="table-links">
          {tables.map(({ id, title, rowCount }) => (
            <button key={id} className="button" onClick={() => openTable(id)}>
              {title} <span className="muted">{grouped(rowCount)}</span>
            </button>
          ))}
          {!!file.info.passes && (
            <button className="button" onClick={() => showView('passes')}>
              Passes <span className="muted">{grouped(file.info.passes)}</span>
            </button>
          )}
          {tables.length === 0 && size > 0 && (
            <button className="button" onClick={() => openTable()}>
              Show the bytes
            </button>
          )}
        </p>
        <Sequence file={file} />
        <FindingsInBrief file={file} />
      </div>
      <div className="column">
        {file.info.streams && <FirstLook file={file} />}
        {!file.info.streams && <MainPlot key={file.id} file={file} />}
        {file.status !== 'reading' && <Coverage file={file} />}
        <div className="tallies">
          {file.info.name && <NameParts name={file.info.name} />}
          {summary.tallies.map((tally) => tally.rows.length > 0 && <TallyTable key={tally.title} tally={tally} />)}
          {refusals.length > 0 && (
            <TallyTable
              tally={{
                title: 'Why no format claimed it',
                headings: ['Format', 'Reason'],
                rows: refusals.map(({ format, reason }) => [format, reason]),
              }}
            />
          )}
        </div>
      </div>
    </div>
  );
}
