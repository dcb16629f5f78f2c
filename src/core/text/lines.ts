/**
 * The lines of a file, whether they end in LF, CRLF or CR.
 *
 *     detect: (probe) => (headLines(probe).some((text) => /^DATE:/i.test(text)) ? … : …)
 *     index: (job) => scanLines(source, sniffEncoding(head), job, (line) => { … line.number, line.text() … })
 */
import { scan } from '../bytes/scan.ts';
import type { ByteSource } from '../bytes/source.ts';
import type { Probe } from '../format.ts';
import type { Job } from '../job.ts';
import { type Encoding, sniffEncoding } from './encoding.ts';
import { Line } from './line.ts';

const linesOfHeads = new WeakMap<Uint8Array, readonly string[]>();

/** The whole lines in the head of a file, blank ones too. They are decoded once, however many formats ask. */
export function headLines({ head, size }: Pick<Probe, 'head' | 'size'>): readonly string[] {
  const known = linesOfHeads.get(head);
  if (known) return known;
  const line = new Line(sniffEncoding(head));
  const { bomBytes } = line.encoding;
  const texts: string[] = [];
  line.over(head.subarray(bomBytes), bomBytes, head.length >= size);
  while (line.moveTo(line.next)) texts.push(line.text());
  linesOfHeads.set(head, texts);
  return texts;
}

/** One streaming pass. `visit` gets the same `Line` each time, moved on. */
export function scanLines(
  source: ByteSource,
  encoding: Encoding,
  job: Job,
  visit: (line: Line) => void,
  maxLineBytes?: number,
): Promise<void> {
  const line = new Line(encoding, maxLineBytes);
  return scan(
    source,
    job,
    ({ bytes, base, final }) => {
      line.over(bytes, base, final);
      let at = 0;
      for (let continued = line.cut; line.moveTo(at); at = line.next, continued = line.cut) {
        line.continued = continued;
        if (!continued) line.number++;
        visit(line);
      }
      return at * encoding.unitBytes;
    },
    encoding.bomBytes,
  );
}
