import type { ReactNode } from 'react';
import type { FormatInfo } from '../../worker/fileInfo.ts';
import { openSample, SAMPLE_DELIVERY } from '../state/arrivals.ts';
import { hrefOf } from '../state/route.ts';
import './welcome.css';

function SampleLink({ file, children }: { file: string; children: ReactNode }): ReactNode {
  return (
    <button className="link" onClick={() => void openSample(file)}>
      {children}
    </button>
  );
}

function ThingsToTry(): ReactNode {
  return (
    <ul className="things-to-try" aria-label="Things to try">
      <li>
        <h3>Judge a pass</h3>
        <p className="muted">See the noise of its Doppler, and what is left once the orbit is taken out.</p>
        <SampleLink file="odf-synthetic-orbit.dat">A pass with its SPICE kernel (synthetic)</SampleLink>
      </li>
      <li>
        <h3>Check a delivery</h3>
        <p className="muted">Learn what is wrong with its labels and data, and where. Save a report to send back.</p>
        <SampleLink file={SAMPLE_DELIVERY}>Try a delivery with faults (synthetic)</SampleLink>
      </li>
      <li>
        <h3>Trace a number to its bits</h3>
        <p className="muted">
          Click a value to see its bytes and arithmetic, or{' '}
          <a href={hrefOf(['example', 'odf', '1'])}>be led step by step</a>.
        </p>
        <SampleLink file="odf-messenger-2007-155.dat">MESSENGER, 4 June 2007: 16 real records</SampleLink>
      </li>
    </ul>
  );
}

export function Welcome({
  formats,
  onPickFiles,
  onPickFolder,
}: {
  formats: readonly FormatInfo[];
  onPickFiles: () => void;
  onPickFolder: () => void;
}): ReactNode {
  return (
    <div className="welcome scrolls">
      <section className="invitation">
        <h2>See inside a deep-space radio science file, down to the bit</h2>
        <p className="inline">
          <button className="button primary" onClick={onPickFiles}>
            Choose files
          </button>
          <button className="button" onClick={onPickFolder}>
            Check a folder
          </button>
          or drop files, a folder or a zip on this page
        </p>
        <p>
          Files are read here, in your browser. <strong>Nothing is uploaded</strong>, though its folder dialog uses that
          word.
        </p>
      </section>
      <ThingsToTry />
      <section>
        <h3>What it reads</h3>
        <ul className="formats">
          {formats
            .filter(({ hasGuide }) => hasGuide)
            .map(({ id, title, description }) => (
              <li key={id} title={description}>
                <a href={hrefOf(['guide', 'formats', id])}>{title}</a>
              </li>
            ))}
        </ul>
        <p className="muted">
          Each name leads to its page in the guide. <strong>Samples</strong>, in the top bar, has more files to try.
        </p>
      </section>
    </div>
  );
}
