import type { Job } from '../../../core/job.ts';
import { LayoutTable } from '../../../core/table/layoutTable.ts';
import { type Batch, type Column, rowAt, type Rows } from '../../../core/table/table.ts';
import { valueDetail } from '../../../core/text/cellDetail.ts';

const NAME: Column = {
  id: 'name',
  type: 'text',
  meaning: 'What the producer called the segment. It stands 1,000 bytes after the summary.',
};

/** The summaries, each with its name from the record that follows theirs. */
export class SegmentTable extends LayoutTable {
  readonly names: string[] = [];

  override get columns(): readonly Column[] {
    const own = super.columns;
    return [...own.slice(0, -1), NAME, ...own.slice(-1)];
  }

  override async *batches(rows: Rows, job: Job): AsyncGenerator<Batch> {
    for await (const batch of super.batches(rows, job)) {
      const nameAt = (i: number): string => this.names[rowAt(rows, batch.first + i)];
      yield {
        ...batch,
        exact: undefined,
        isSteady: undefined,
        numbers: (id, out, origin) =>
          id === NAME.id ? void out.fill(NaN, 0, batch.length) : batch.numbers(id, out, origin),
        value: (id, i) => (id === NAME.id ? nameAt(i) : batch.value(id, i)),
        quantity: (id, i) => (id === NAME.id ? NAME : batch.quantity(id, i)),
        detail(i) {
          const detail = batch.detail(i);
          const name = { ...valueDetail(NAME, nameAt(i)), parts: [], arithmetic: [] };
          return { ...detail, derived: [...detail.derived, name] };
        },
      };
    }
  }
}
