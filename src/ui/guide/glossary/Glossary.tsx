import { type ReactNode, useEffect, useRef } from 'react';
import { hrefOf, type Route } from '../../state/route.ts';
import './glossary.css';
import { TERMS } from './terms.ts';

const ALPHABETICAL = [...TERMS].sort((a, b) => a.name.localeCompare(b.name, 'en'));

export function Glossary({ route }: { route: Route }): ReactNode {
  const chosen = route.query.term;
  const entry = useRef<HTMLDivElement>(null);
  useEffect(() => {
    entry.current?.scrollIntoView({ block: 'center' });
  }, [chosen]);
  return (
    <article className="guide-page">
      <h2>Glossary</h2>
      <dl className="glossary">
        {ALPHABETICAL.map(({ id, name, meaning, topic }) => (
          <div key={id} ref={id === chosen ? entry : undefined} aria-current={id === chosen || undefined}>
            <dt>
              <a href={hrefOf(['guide', 'glossary'], { term: id })}>{name}</a>
            </dt>
            <dd>
              {meaning} {topic && <a href={hrefOf(['guide', 'topics', topic])}>See it in a figure</a>}
            </dd>
          </div>
        ))}
      </dl>
    </article>
  );
}
