import { type ReactNode, useMemo, useState } from 'react';
import { hexOf } from '../../../core/bytes/bits.ts';
import { parseHexDump, type WordOrder } from '../../../core/bytes/hexDump.ts';
import { counted } from '../../../core/wording.ts';
import { openFiles } from '../../state/opening.ts';

const PROBLEMS_SHOWN = 5;
const ORDERS = [
  ['little', 'Low byte first, as od and hexdump print on a PC or Mac'],
  ['big', 'In the order printed'],
] as const;

export function DumpBox(): ReactNode {
  const [text, setText] = useState('');
  const [order, setOrder] = useState<WordOrder>();
  const { bytes, needsOrder, problems } = useMemo(() => parseHexDump(text, order), [text, order]);
  const isReady = bytes.length > 0 && (!needsOrder || order !== undefined);
  return (
    <section aria-label="Paste a hex dump">
      <h3>Paste a hex dump</h3>
      <p>
        As <code>od</code> (in hex, octal or decimal), <code>xxd</code> or <code>hexdump -C</code> prints it, or bare
        hex.
      </p>
      <textarea
        aria-label="Hex dump"
        rows={8}
        wrap="off"
        spellCheck={false}
        placeholder="0000000 00 00 00 65 00 00 00 00 00 00 00 01 00 00 00 00"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {needsOrder && (
        <fieldset>
          <legend>This dump joins bytes into words. In which order are a word’s bytes in the file?</legend>
          {ORDERS.map(([id, label]) => (
            <label key={id}>
              <input type="radio" name="word-order" checked={order === id} onChange={() => setOrder(id)} /> {label}
            </label>
          ))}
        </fieldset>
      )}
      <div role="alert">
        {problems.slice(0, PROBLEMS_SHOWN).map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
        {problems.length > PROBLEMS_SHOWN && <p>And {problems.length - PROBLEMS_SHOWN} more.</p>}
      </div>
      <div className="sandbox-row">
        <button
          className="button primary"
          disabled={!isReady}
          onClick={() => openFiles([new File([bytes], 'pasted-dump.dat')])}
        >
          {problems.length > 0 && isReady ? 'Open it anyway' : 'Open as a file'}
        </button>
        {isReady && (
          <span className="muted">
            {counted(bytes.length, 'byte')}, starting <code>{hexOf(bytes.subarray(0, 8))}</code>
          </span>
        )}
      </div>
    </section>
  );
}
