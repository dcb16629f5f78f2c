import type { ReactNode } from 'react';
import type { FormatInfo } from '../../worker/fileInfo.ts';
import { Choice } from '../controls/Choice.tsx';
import { spanText } from '../controls/timeText.ts';
import { Wait } from '../controls/Wait.tsx';
import { reopenFile, stopReading } from '../state/opening.ts';
import { useSettings } from '../state/settings.ts';
import { type OpenedFile, useProgress } from '../state/workspace.ts';
import { ParameterEntries } from './ParameterEntries.tsx';

function readings({ id, title, variants }: FormatInfo): [string, string][] {
  return [
    [id, title],
    ...variants.map((variant): [string, string] => [`${id}:${variant.id}`, `${title}, ${variant.title}`]),
  ];
}

export function FileHeading({ file, formats }: { file: OpenedFile; formats: readonly FormatInfo[] }): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const progress = useProgress((shares) => shares[file.id] ?? 0);
  const { info, status, options } = file;
  const { spacecraft = [], start, stop } = info?.summary ?? {};
  const facts = [
    info?.format.title,
    ...spacecraft.slice(0, 2).map(({ name }) => name),
    start && stop && spanText(start, stop, dateStyle),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <>
      <div className="file-heading">
        <h2 title={file.file.name}>{file.file.name}</h2>
        <p className="muted" title={facts}>
          {facts}
        </p>
        <ParameterEntries file={file} />
        {status === 'reading' ? (
          <Wait label="Reading" progress={progress} onCancel={() => stopReading(file.id)} />
        ) : (
          <Choice
            label="Read as"
            value={options.as ?? ''}
            options={[['', 'Detected'], ...formats.flatMap(readings)]}
            onChange={(as) => reopenFile(file, { ...options, as: as || undefined })}
          />
        )}
      </div>
      {(status === 'stopped' || status === 'failed') && (
        <p className="banner" role="alert">
          {file.failure ?? `Reading was cancelled at ${Math.floor(progress * 100)} %. Only what came before is shown.`}
          <button className="button" onClick={() => reopenFile(file)}>
            Read again
          </button>
        </p>
      )}
    </>
  );
}
