import type { DOMAttributes, MouseEvent } from 'react';
import type { BytePage, ByteRef } from '../../worker/records.ts';
import { selectByte } from '../state/selection.ts';
import { describeByte } from './byteLooks.ts';

function offsetAt({ target }: MouseEvent): number | null {
  return target instanceof HTMLElement && target.dataset.offset ? Number(target.dataset.offset) : null;
}

/** For a pane whose elements carry `data-offset`: a click selects that byte, and hovering names it. */
export function byteEvents(
  ref: ByteRef,
  page: BytePage | undefined,
  onHover: (description: string) => void,
): DOMAttributes<HTMLElement> {
  return {
    onClick: (event) => {
      const offset = offsetAt(event);
      if (offset !== null) void selectByte(ref, offset);
    },
    onMouseOver: (event) => {
      const offset = offsetAt(event);
      onHover(page && offset !== null ? describeByte(page, offset) : '');
    },
    onMouseLeave: () => onHover(''),
  };
}
