/** Addresses within a format's page. */
import type { GuideEntry, GuideRecord } from '../../../worker/guide.ts';
import { hrefOf } from '../../state/route.ts';

export function entryHref(format: string, layout: string, field?: string): string {
  return hrefOf(['guide', 'formats', format], { layout, field });
}

/** `count[3]` finds `count` where the record has no such repeat, and `count` finds `count[0]`. */
function entryNamed({ entries }: GuideRecord, field: string): GuideEntry | undefined {
  const bare = field.replace(/\[\d+\]$/, '');
  return entries.find(({ key }) => key === field) ?? entries.find(({ id }) => id === bare);
}

/** The record asked for, unless only another has the field. With nothing asked for, the first of the fullest. */
export function placeAmong(
  records: readonly GuideRecord[],
  layout?: string,
  field?: string,
): { record?: GuideRecord; entry?: GuideEntry } {
  const asked = records.filter(({ id }) => id === layout);
  for (const record of [...asked, ...records]) {
    const entry = field === undefined ? undefined : entryNamed(record, field);
    if (entry) return { record, entry };
  }
  const most = Math.max(...records.map(({ entries }) => entries.length));
  return { record: asked.at(0) ?? records.find(({ entries }) => entries.length >= most * 0.75) };
}

/** Brings what the address names into view, and the keyboard with it. */
export function showTarget(): void {
  const target = document.querySelector<HTMLElement>('.format-page [data-target=true]');
  if (!target) return;
  const isShortRow = target.tagName === 'TR' && target.offsetHeight < innerHeight / 2;
  target.scrollIntoView({ block: isShortRow ? 'center' : 'start' });
  target.focus({ preventScroll: true });
}
