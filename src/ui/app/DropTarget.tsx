import { type ReactNode, useEffect, useState } from 'react';
import { takeDrop } from '../state/arrivals.ts';

/** Takes files dropped anywhere on the page. */
export function DropTarget(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragover', () => setOver(true));
    on('dragleave', (event) => setOver(event.relatedTarget !== null));
    on('drop', (event) => {
      setOver(false);
      if (event.dataTransfer) takeDrop(event.dataTransfer);
    });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-target">Drop to open. Nothing is uploaded.</div>;
}
