import { type ReactNode, useCallback, useRef } from 'react';
import type { FormatInfo } from '../../worker/fileInfo.ts';
import { Notice } from '../controls/Notice.tsx';
import { hrefOf, type Route } from '../state/route.ts';
import { EXAMPLES } from './examples/examples.ts';
import { FieldSearch } from './formats/FieldSearch.tsx';
import { FormatPage } from './formats/FormatPage.tsx';
import { Glossary } from './glossary/Glossary.tsx';
import './guide.css';
import { Sandbox } from './sandbox/Sandbox.tsx';
import { TOPICS } from './topics/topics.ts';

interface Entry {
  readonly path: readonly string[];
  readonly title: string;
  readonly summary?: string;
}

interface Section {
  readonly title: string;
  readonly entries: readonly Entry[];
}

const TOOLS: readonly Entry[] = [
  { path: ['guide'], title: 'Start, and field search' },
  { path: ['guide', 'sandbox'], title: 'Sandbox' },
  { path: ['guide', 'glossary'], title: 'Glossary' },
];

function sectionsOf(formats: readonly FormatInfo[]): Section[] {
  return [
    {
      title: 'Worked examples',
      entries: EXAMPLES.map(({ id, title, summary }) => ({ path: ['example', id, '1'], title, summary })),
    },
    {
      title: 'Ideas',
      entries: TOPICS.map(({ id, title, summary }) => ({ path: ['guide', 'topics', id], title, summary })),
    },
    {
      title: 'Formats',
      entries: formats
        .filter(({ hasGuide }) => hasGuide)
        .map(({ id, title, description }) => ({ path: ['guide', 'formats', id], title, summary: description })),
    },
  ];
}

function Start({ sections }: { sections: readonly Section[] }): ReactNode {
  return (
    <article className="guide-page">
      <h2>The guide</h2>
      <p>
        Learn a format by taking a real record apart, or learn to judge a pass and read its residuals. If these files
        are new to you, begin with the first worked example. To try things out, flip bits in the{' '}
        <a href="#/guide/sandbox">sandbox</a>.
      </p>
      <FieldSearch />
      {sections.map(({ title, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul className="guide-cards">
            {entries.map((entry) => (
              <li key={entry.title}>
                <a href={hrefOf(entry.path)}>
                  <strong>{entry.title}</strong>
                  <span className="muted">{entry.summary}</span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </article>
  );
}

function Page({ route, sections }: { route: Route; sections: readonly Section[] }): ReactNode {
  const [kind, id] = [route.path.at(1), route.path.at(2)];
  const topic = TOPICS.find((candidate) => kind === 'topics' && candidate.id === id);
  if (kind === undefined) return <Start sections={sections} />;
  if (kind === 'formats' && id) return <FormatPage id={id} route={route} />;
  if (kind === 'glossary') return <Glossary route={route} />;
  if (kind === 'sandbox') return <Sandbox />;
  if (topic) return <topic.Page />;
  return <Notice title="The guide has no such page">Choose one on the left.</Notice>;
}

export default function Guide({ route, formats }: { route: Route; formats: readonly FormatInfo[] }): ReactNode {
  const sections = sectionsOf(formats);
  const here = hrefOf(route.path);
  // From the keyboard, a chosen page takes the focus: the rest of the list would stand between.
  const isChosenByKey = useRef(false);
  const takeFocus = useCallback((page: HTMLElement | null): void => {
    if (!page || !isChosenByKey.current) return;
    isChosenByKey.current = false;
    page.focus();
  }, []);
  const links = (entries: readonly Entry[]): ReactNode =>
    entries.map(({ path, title }) => (
      <a key={title} href={hrefOf(path)} aria-current={hrefOf(path) === here ? 'page' : undefined}>
        {title}
      </a>
    ));
  return (
    <div className="guide">
      <nav className="scrolls" aria-label="Guide" onClick={({ detail }) => (isChosenByKey.current = detail === 0)}>
        {links(TOOLS)}
        {sections.map(({ title, entries }) => (
          <section key={title}>
            <h2>{title}</h2>
            {links(entries)}
          </section>
        ))}
      </nav>
      <div key={here} ref={takeFocus} className="scrolls" tabIndex={0}>
        <Page route={route} sections={sections} />
      </div>
    </div>
  );
}
