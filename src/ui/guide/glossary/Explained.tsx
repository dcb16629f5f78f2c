import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import './explained.css';
import { markTerms } from './markTerms.ts';
import type { Term } from './terms.ts';

const MARGIN = 8;

/** Under the word if there is room and over it if not, always inside the window. */
function place(tip: HTMLElement, word: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const fitsBelow = bottom + tip.offsetHeight + MARGIN <= innerHeight;
  tip.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - tip.offsetWidth - MARGIN))}px`;
  tip.style.top = `${fitsBelow ? bottom : Math.max(0, top - tip.offsetHeight)}px`;
}

function Word({ term, children }: { term: Term; children: string }): ReactNode {
  const id = useId();
  const word = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const follow = (): void => {
    if (tip.current && word.current) place(tip.current, word.current);
  };
  useLayoutEffect(follow);
  useEffect(() => {
    if (!isOpen) return;
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      setOpen(false);
    };
    const listening = new AbortController();
    addEventListener('keydown', closeOnEscape, { capture: true, signal: listening.signal });
    addEventListener('scroll', follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);
  return (
    <span
      ref={word}
      className="term"
      tabIndex={0}
      aria-describedby={isOpen ? id : undefined}
      onFocus={() => setOpen(true)}
      onBlur={() => setOpen(false)}
      onMouseEnter={() => setOpen(true)}
      onMouseLeave={() => setOpen(false)}
    >
      {children}
      {isOpen &&
        createPortal(
          <div ref={tip} id={id} role="tooltip" className="term-tip">
            <strong>{term.name}</strong> {term.meaning}
          </div>,
          document.body,
        )}
    </span>
  );
}

/** A text in which the first use of each glossary term explains itself on hover and on focus. */
export function Explained({ children }: { children: string }): ReactNode {
  return markTerms(children).map(({ text, term }) =>
    term ? (
      <Word key={term.id} term={term}>
        {text}
      </Word>
    ) : (
      text
    ),
  );
}
