import { type ReactNode, useEffect, useState } from 'react';
import { selectedValue } from '../../state/selection.ts';
import { useWorkspace } from '../../state/workspace.ts';
import type { ClickQuestion, Example, TypedQuestion } from './example.ts';
import type { Excerpt } from './excerpt.ts';
import { type Verdict, verdictOn } from './verdict.ts';

const RETRIES: Record<Exclude<Verdict, 'right'>, string> = {
  wrong: 'Not yet. Try again, or open the hint.',
  wrong_sign: 'The digits are right. Look again at the sign.',
  no_number: 'Type a decimal number, such as -12.5.',
};

interface Props<Q> {
  readonly question: Q;
  readonly excerpt: Excerpt;
}

function Frame({
  question,
  excerpt,
  isRight,
  retry,
  children,
}: Props<ClickQuestion | TypedQuestion> & { isRight: boolean; retry?: string; children?: ReactNode }): ReactNode {
  return (
    <fieldset className={isRight ? 'question right' : 'question'}>
      <legend>{question.prompt}</legend>
      {children}
      <p role="status">
        {isRight && <strong>✓ Right. </strong>}
        {isRight ? question.lesson(excerpt) : retry}
      </p>
      <details>
        <summary>Hint</summary>
        {question.hint(excerpt)}
      </details>
    </fieldset>
  );
}

function Click({ sample, ...props }: Props<ClickQuestion> & { sample: string }): ReactNode {
  const { column } = props.question;
  const [chosen, setChosen] = useState<string>();
  useEffect(
    () =>
      useWorkspace.subscribe(({ files }) => {
        const selection = files.find((file) => file.sample === sample)?.selection;
        // A right answer stands while the next question is worked on.
        setChosen((before) => (before === column ? before : selection && selectedValue(selection)?.column));
      }),
    [sample, column],
  );
  return <Frame {...props} isRight={chosen === column} retry={chosen && `Not yet: that is ${chosen}.`} />;
}

function Typed(props: Props<TypedQuestion>): ReactNode {
  const { question, excerpt } = props;
  const [typed, setTyped] = useState('');
  const [verdict, setVerdict] = useState<Verdict>();
  return (
    <Frame {...props} isRight={verdict === 'right'} retry={verdict && verdict !== 'right' ? RETRIES[verdict] : ''}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setVerdict(verdictOn(typed, question.answer(excerpt), question.tolerance));
        }}
      >
        <input
          type="text"
          aria-label="Your answer"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setVerdict(undefined);
          }}
        />
        <button className="button">Check</button>
      </form>
    </Frame>
  );
}

export function Questions({ example, excerpt }: { example: Example; excerpt: Excerpt }): ReactNode {
  return example.questions.map((question) =>
    'column' in question ? (
      <Click key={question.prompt} question={question} excerpt={excerpt} sample={example.sample} />
    ) : (
      <Typed key={question.prompt} question={question} excerpt={excerpt} />
    ),
  );
}
