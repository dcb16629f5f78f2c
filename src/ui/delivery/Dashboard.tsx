import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { DeliveryReport } from '../../archive/model.ts';
import { SEVERITIES } from '../../core/findings.ts';
import { byteSize, counted, grouped } from '../../core/wording.ts';
import { ask } from '../../worker/client.ts';
import type { ReportForm } from '../../worker/delivery/deliveries.ts';
import { ActionMenu } from '../controls/Dropdown.tsx';
import { Notice } from '../controls/Notice.tsx';
import { saveFile, stemOf } from '../controls/saveFile.ts';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { Wait } from '../controls/Wait.tsx';
import { PassTable } from '../passes/PassTable.tsx';
import { checkDelivery, type Delivery, judge } from '../state/deliveries.ts';
import { showPass } from '../state/places.ts';
import { runTask } from '../state/tasks.ts';
import { Causes } from './Causes.tsx';
import { Changes } from './Changes.tsx';
import { ContactSheet } from './ContactSheet.tsx';
import './delivery.css';
import { DeliveryTimeline } from './DeliveryTimeline.tsx';
import { Dictionaries } from './Dictionaries.tsx';
import { EarlierRelease } from './EarlierRelease.tsx';

interface Judged {
  delivery: Delivery;
  report: DeliveryReport;
}

function Verdict({ delivery, report: { passed, verdict, scope, caveats, counts, since } }: Judged): ReactNode {
  const { judging } = delivery;
  const { ignore = [], strict = false } = judging;
  return (
    <section className={passed ? 'verdict passed' : 'verdict'} aria-label="Verdict">
      <p>
        <SeverityMark severity={passed ? null : 'error'} /> <strong>{verdict}</strong>
      </p>
      <p>{scope}</p>
      {since && <p>{since.summary}</p>}
      {caveats.length > 0 && (
        // A pass is only as good as what was looked at. After a failure the findings need the room.
        <details open={passed}>
          <summary>What was not checked ({caveats.length})</summary>
          <ul className="caveats muted" aria-label="Not checked" tabIndex={0}>
            {caveats.map((caveat) => (
              <li key={caveat}>{caveat}</li>
            ))}
          </ul>
        </details>
      )}
      <p className="counts">
        {SEVERITIES.map((severity) => (
          <span key={severity}>
            <SeverityMark severity={severity} /> {counted(counts[severity], severity)}
          </span>
        ))}
        {ignore.map((code) => (
          <span key={code} className="chip">
            ignoring {code}
            <button
              aria-label={`Stop ignoring ${code}`}
              onClick={() => void judge(delivery, { ...judging, ignore: ignore.filter((other) => other !== code) })}
            >
              ×
            </button>
          </span>
        ))}
        <label className="inline push">
          <input
            type="checkbox"
            checked={strict}
            onChange={({ target }) => void judge(delivery, { ...judging, strict: target.checked })}
          />
          Warnings fail too
        </label>
      </p>
    </section>
  );
}

function Details({ delivery, report }: Judged): ReactNode {
  return (
    <Tabs className="stack fill">
      <TabList className="tabs" aria-label="Views of the delivery">
        <Tab id="causes">Findings by cause</Tab>
        {report.since && <Tab id="since">Changes</Tab>}
        {report.passes.length > 0 && <Tab id="passes">Passes by noise</Tab>}
        <Tab id="timeline">Timeline</Tab>
        <Tab id="sheet">Contact sheet</Tab>
      </TabList>
      <TabPanel id="causes" className="fill scrolls details causes">
        <Causes delivery={delivery} causes={report.causes} />
        <aside className="details">
          <table className="plain-table">
            <thead>
              <tr>
                <th>Format</th>
                <th className="number">Files</th>
                {SEVERITIES.map((severity) => (
                  <th key={severity} className="number">
                    <SeverityMark severity={severity} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {report.formats.map((row) => (
                <tr key={row.format}>
                  <td>{row.format}</td>
                  {(['files', ...SEVERITIES] as const).map((key) => (
                    <td key={key} className="number">
                      {row[key] > 0 && grouped(row[key])}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </aside>
      </TabPanel>
      <TabPanel id="since" className="fill scrolls details">
        {report.since && <Changes delivery={delivery} since={report.since} />}
      </TabPanel>
      <TabPanel id="passes" className="fill scrolls pass-list">
        <PassTable passes={report.passes} onChoose={({ path, id }) => showPass(delivery, path, id)} />
      </TabPanel>
      <TabPanel id="timeline" className="fill scrolls details">
        <DeliveryTimeline lanes={report.lanes} />
      </TabPanel>
      <TabPanel id="sheet" className="fill scrolls details">
        <ContactSheet delivery={delivery} count={report.files.filter(({ thumbnail }) => thumbnail).length} />
      </TabPanel>
    </Tabs>
  );
}

export default function Dashboard({ delivery }: { delivery: Delivery }): ReactNode {
  const { id, kind, name, placed, gatherFindings, status, report } = delivery;
  const save = (form: ReportForm) => (): void =>
    runTask('Writing the report', async () =>
      saveFile(`${stemOf(name)}_report.${form}`, await ask('exportReport', [id, form])),
    );
  const again = (
    <button className="button" onClick={() => checkDelivery(kind, name, placed, gatherFindings)}>
      Check again
    </button>
  );
  return (
    <section className="stack dashboard" aria-label="Dashboard">
      <div className="file-heading">
        <h2>{name}</h2>
        <p className="muted">
          {counted(placed.length, 'file')}
          {report && ` · ${byteSize(report.files.reduce((sum, { size }) => sum + size, 0))}`}
        </p>
        <Dictionaries />
        {report && <EarlierRelease delivery={delivery} />}
        {report && (
          <ActionMenu
            label="Report"
            actions={[
              { label: 'Save as HTML', run: save('html') },
              { label: 'Save as JSON', run: save('json') },
              { label: 'Save as CSV', run: save('csv') },
            ]}
          />
        )}
      </div>
      {status === 'checking' && (
        <Notice
          title="Checking the delivery"
          action={<Wait label="Files" progress={delivery.progress} onCancel={delivery.stop} />}
        >
          Any file on the left can be opened meanwhile.
        </Notice>
      )}
      {status === 'stopped' && (
        <Notice title="The check did not finish" action={again}>
          {delivery.failure ?? 'It was cancelled, so there is no verdict. The files on the left can still be opened.'}
        </Notice>
      )}
      {status === 'checked' && report && (
        <>
          <Verdict delivery={delivery} report={report} />
          <Details delivery={delivery} report={report} />
        </>
      )}
    </section>
  );
}
