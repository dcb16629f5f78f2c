import type { ReactNode } from 'react';
import type { FormatInfo } from '../../worker/fileInfo.ts';
import { openSample, SAMPLE_DELIVERY } from '../state/arrivals.ts';
import './welcome.css';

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
        <p>
          Doppler, range, uplink ramps and more: every record, the bytes behind each value, and its plots.
          <br />
          Files are read here, in your browser. <strong>Nothing is uploaded</strong>, though its folder dialog uses that
          word.
        </p>
        <p className="inline">
          <button className="button primary" onClick={onPickFiles}>
            Choose files
          </button>
          <button className="button" onClick={onPickFolder}>
            Check a folder
          </button>
          or drop files, a folder or a zip anywhere on this page
        </p>
        <p>
          <button className="link" onClick={() => void openSample(SAMPLE_DELIVERY)}>
            Try a delivery with planted faults (synthetic)
          </button>
          {' · '}
          <a className="link" href="#/example/odf/1">
            New to these files? Take a real record apart, step by step
          </a>
        </p>
      </section>
      <h3>What it reads, with samples to try</h3>
      <ul className="formats">
        {formats.map(({ id, title, description, samples = [] }) => (
          <li key={id}>
            <strong>{title}</strong>
            <p className="muted">{description}</p>
            {samples.map((sample) => (
              <button key={sample.file} className="link" onClick={() => void openSample(sample.file)}>
                ▸ {sample.title}
                {sample.synthetic && ' (synthetic)'}
              </button>
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}
