import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { readChapter } from '../../../formats/course/chapter';
import { isFamily } from '../../../formats/course/exercise';
import { seedFor, type Assignment } from '../../../formats/homework/assignment';
import { LONGEST_NAME } from '../../../formats/homework/hand-in';
import { exercisesOf, itemOf, type Paper } from '../../../formats/homework/paper';
import { change } from '../../../state/screen';
import { useAnswers, useAsk } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { useConvention } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Segmented } from '../../kit/parts/Segmented';
import { CHAPTERS } from '../../teaching/book/course';
import { useLoaded } from '../../teaching/book/loaded';
import { useEverything } from '../../teaching/figures/in-view';
import { SurroundingsContext } from '../../teaching/figures/surroundings';
import { useAssignment } from '../../teaching/homework/assignment';
import { Problem } from '../../teaching/homework/notes';
import { saveLatex } from './save-latex';
import { PaperView } from './PaperView';
import './sheet.css';

const MOST_NAMES = 100;
const RESTING_MS = 400;
const LONGEST_WAIT_MS = 60_000;
const SEALED = { sealed: true };

const SIDES = [
  { value: 'sheet', label: 'Sheet' },
  { value: 'key', label: 'Key' },
];

async function figuresDrawn(page: HTMLElement): Promise<void> {
  const started = Date.now();
  do {
    if (Date.now() > started + LONGEST_WAIT_MS)
      throw new Error('Some figures are still being computed. Try again later.');
    await new Promise((resolve) => setTimeout(resolve, RESTING_MS));
  } while (page.querySelector('[aria-busy=true]'));
}

function Names({ text, varies }: { text: string; varies: boolean }): ReactNode {
  return (
    <label className="field stacked">
      <span className="label">
        For named sheets, the students, one to a line.{varies && ' Each gets the variant that the name draws.'}
      </span>
      <textarea
        key={text}
        rows={2}
        defaultValue={text}
        onBlur={({ target: { value } }) => value !== text && change({ names: value || undefined })}
      />
    </label>
  );
}

function Papers({ assignment }: { assignment: Assignment }): ReactNode {
  const { title, note, exercises } = assignment;
  const { names: typed = '', key } = useScreen();
  const [convention, ask, isKey] = [useConvention(), useAsk(), key === '1'];
  const page = useRef<HTMLDivElement>(null);
  const [working, setWorking] = useState(false);
  const [news, setNews] = useState<string>();
  useEffect(() => {
    useEverything.setState(true, true);
    return () => useEverything.setState(false, true);
  }, []);

  const all = typed.split('\n').flatMap((line) => line.trim().slice(0, LONGEST_NAME) || []);
  const names = all.length > MOST_NAMES ? [] : all.length > 0 ? all : [''];
  const replies = useAnswers(
    'pose-exercise',
    names.flatMap((name) =>
      exercises.map((one) => ({ of: '', args: [JSON.stringify(one), seedFor(assignment, one, name)] })),
    ),
  );
  const described = useAnswers(
    'describe',
    replies.map(({ answer }, i) => ({ of: (exercises[i % exercises.length].lattice && answer?.value.of) || 'Z1' })),
  );
  const open = replies.findIndex(({ answer }, i) => !answer || described[i].busy);
  const papers = (open < 0 ? names : []).map((name, k): Paper => {
    const items = exercises.map((one, i) => {
      const at = k * exercises.length + i;
      const member = { ...replies[at].answer!.value, isGroup: described[at].answer?.value.kind === 'group' };
      return itemOf(one, i + 1, member, convention, isKey);
    });
    return { title: title || 'Homework', name, isKey, note, items };
  });

  const button = (label: string, act: () => Promise<string | undefined> | undefined): ReactNode => (
    <button
      disabled={working || papers.length === 0}
      onClick={() => {
        setWorking(true);
        void figuresDrawn(page.current!)
          .then(act)
          .then(
            (warning) => setNews(warning),
            (error: Error) => setNews(error.message),
          )
          .finally(() => setWorking(false));
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      <div className="sheet-controls stack">
        <div className="toolbar">
          <Segmented
            label="What to print"
            value={isKey ? 'key' : 'sheet'}
            options={SIDES}
            onChange={(side) => change({ key: side === 'key' ? '1' : undefined })}
          />
          {button('Print', () => void print())}
          {button('Save as LaTeX', () => saveLatex(papers, page.current!, convention, ask))}
        </div>
        <Names text={typed} varies={exercises.some(isFamily)} />
        <Problem>
          {names.length > 0 ? news : `There are ${all.length} names, past the limit of ${MOST_NAMES} at a time.`}
        </Problem>
        {replies[open]?.refused && <p>Exercise {(open % exercises.length) + 1} cannot be set:</p>}
        {open >= 0 && <Status reply={replies[open].answer ? described[open] : replies[open]} />}
      </div>
      <div ref={page}>
        <SurroundingsContext value={SEALED}>
          {papers.map((paper, i) => (
            <PaperView key={i} paper={paper} />
          ))}
        </SurroundingsContext>
      </div>
    </>
  );
}

/** The assignment in the link, or the exercises of its chapter, on paper. */
export default function SheetPage(): ReactNode {
  const screen = useScreen();
  const { assignment, problem } = useAssignment('assignment');
  const entry = CHAPTERS.find(({ name }) => name === screen.chapter);
  const source = useLoaded(entry?.load) ?? screen.source;
  const shown = useMemo(
    () => assignment ?? (source === undefined ? undefined : exercisesOf(readChapter(source, entry?.number))),
    [assignment, source, entry],
  );
  return (
    <div className="page sheet" aria-busy={!shown && entry !== undefined}>
      <h1 className="title">Exercise sheet</h1>
      <Problem>{problem}</Problem>
      {shown ? <Papers assignment={shown} /> : !entry && <p className="note">Open an assignment or a chapter first.</p>}
    </div>
  );
}
