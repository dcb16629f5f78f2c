import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../core/wording.ts';
import { ask } from '../../../worker/client.ts';
import type { Subject } from '../../../worker/sandbox.ts';
import { sampleFile } from '../../state/arrivals.ts';
import { useAnswer } from '../../state/useAnswer.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Bench } from './Bench.tsx';
import { DumpBox } from './DumpBox.tsx';
import './sandbox.css';

const FIRST_EXCERPT = 'odf-messenger-2007-155.dat';

/** The workspace numbers its files from 1 up, so those that only the sandbox sees count down. */
let lastId = 0;

async function firstRecordOf(name: string, file: number): Promise<Subject> {
  await ask('open', [file, await sampleFile(name), {}]);
  await ask('index', [file]);
  const [table] = (await ask('info', [file])).tables;
  return { file, offset: (await ask('record', [{ file, table: table.id }, 0])).offset };
}

function Excerpt({ name }: { name: string }): ReactNode {
  const [subject, setSubject] = useState<Subject>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const file = --lastId;
    let isWanted = true;
    const opening = firstRecordOf(name, file).then(
      (found) => isWanted && setSubject(found),
      (error: unknown) => isWanted && setFailure(messageOf(error)),
    );
    return () => {
      isWanted = false;
      void opening.then(() => ask('close', [file]));
    };
  }, [name]);
  return subject ? <Bench subject={subject} /> : <p role="status">{failure ?? 'Reading…'}</p>;
}

export function Sandbox(): ReactNode {
  const file = useWorkspace(({ files, activeId }) => files.find(({ id }) => id === activeId));
  const record = file?.selection?.record;
  const [choice, setChoice] = useState(record ? '' : FIRST_EXCERPT);
  const formats = useAnswer('formats', []).value ?? [];
  const excerpts = formats.flatMap(({ samples = [] }) => samples.filter(({ synthetic }) => !synthetic));
  const foreign = file?.info?.tables.find(({ id }) => id === record?.table)?.foreign?.name;
  return (
    <article className="guide-page sandbox">
      <h2>Sandbox</h2>
      <p>
        Flip a bit or type a value, and see what the file would then say. You work on a copy: no file is changed. To try
        a record of your own, select it in an open file and come back, or paste a hex dump below.
      </p>
      <label className="sandbox-row">
        Record
        <select value={choice} onChange={({ target }) => setChoice(target.value)}>
          {record && <option value="">Selected in {file.file.name}</option>}
          {excerpts.map(({ file: name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {record && choice === '' ? (
        <Bench
          key={`${file.id} ${record.offset}`}
          subject={{ file: file.id, foreign, offset: record.offset, parameters: file.options.parameters }}
          firstField={file.selection.field}
        />
      ) : (
        <Excerpt key={choice} name={choice || FIRST_EXCERPT} />
      )}
      <DumpBox />
    </article>
  );
}
