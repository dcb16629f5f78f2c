import type { ByteRef } from '../../worker/records.ts';
import type { KnownFile, Selection } from '../state/workspace.ts';

/** The bytes that a pane shows: the file's own, or those of the data file that a label's table lies in. */
export interface ByteSpace {
  readonly ref: ByteRef;
  readonly size: number;
  readonly isText: boolean;
  /** The file's selection, where it lies in these bytes. */
  readonly selection?: Selection;
}

export function byteSpaceOf({ id, info, selection }: KnownFile, table?: string): ByteSpace {
  const foreignOf = (wanted?: string): KnownFile['info']['tables'][number]['foreign'] =>
    info.tables.find((other) => other.id === wanted)?.foreign;
  const foreign = foreignOf(table);
  const selected = selection?.record ? foreignOf(selection.record.table)?.name : selection?.foreign;
  return {
    ref: { file: id, foreign: foreign?.name },
    size: foreign?.size ?? info.size,
    isText: foreign?.isText ?? info.format.isText ?? false,
    selection: selected === foreign?.name ? selection : undefined,
  };
}
