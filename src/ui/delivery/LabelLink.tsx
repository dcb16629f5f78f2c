import type { ReactNode } from 'react';
import { directoryOf, nameOf } from '../../core/paths.ts';
import { Choice } from '../controls/Choice.tsx';
import { chooseLabel, type Membership } from '../state/deliveries.ts';
import { showMember } from '../state/places.ts';

const MAX_OFFERED = 200;
const MAX_DATA_FILES = 3;

/** Which label is in use for a data file, and the way between our reading of it and the label's. */
export function LabelLink({ membership: { delivery, report } }: { membership: Membership }): ReactNode {
  const { path, label, labels, format } = report;
  const files = delivery.report?.files ?? [];
  if (format.endsWith('-label')) {
    const described = files.filter((file) => file.labels.includes(path) && file.path !== path).slice(0, MAX_DATA_FILES);
    return described.map((file) => (
      <button key={file.path} className="link" onClick={() => showMember(delivery, file.path, 'records')}>
        Read {nameOf(file.path)} without the label
      </button>
    ));
  }
  const beside = files.filter((file) => file.format.endsWith('-label') && directoryOf(file.path) === directoryOf(path));
  const offered = [
    ...new Set([...labels, ...(label ? [label] : []), ...beside.slice(0, MAX_OFFERED).map((file) => file.path)]),
  ];
  if (offered.length === 0) return null;
  return (
    <>
      <Choice
        label="Label"
        value={label ?? ''}
        options={[
          ...(label ? [] : [['', 'none'] as const]),
          ...offered.map((other) => [other, nameOf(other)] as const),
        ]}
        onChange={(chosen) => chooseLabel(delivery, path, chosen)}
      />
      {label && (
        <button className="link" onClick={() => showMember(delivery, label, 'records')}>
          Read through the label
        </button>
      )}
    </>
  );
}
