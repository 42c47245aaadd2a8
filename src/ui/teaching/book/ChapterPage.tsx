import { useDeferredValue, useEffect, useLayoutEffect, useMemo, useRef, type ReactNode, type RefObject } from 'react';
import { readChapter, type Chapter } from '../../../formats/course/chapter';
import { keepPlace, useProgress } from '../../../state/progress';
import { useScreen } from '../../kit/hooks/screen';
import { onDemand } from '../../kit/on-demand';
import { download } from '../../kit/parts/download';
import { Link } from '../../kit/parts/Link';
import { useEverything } from '../figures/in-view';
import { PackageButton } from '../site/PackageButton';
import Markdown from '../text/Markdown';
import { BlockView, screenAt } from './Blocks';
import { ChapterSlides } from './ChapterSlides';
import { CHAPTERS, chapterScreen, ownName } from './course';
import { useLoaded } from './loaded';
import './book.css';

const Problems = onDemand(() => import('./Problems'));

/** So many blocks fill the first screen, and are shown before the rest is set. */
const FIRST_BLOCKS = 10;
const RESTING_MS = 400;
const LONGEST_WAIT_MS = 15_000;

/** Prints once the figures that were out of view have been computed too. */
async function printWhole(): Promise<void> {
  useEverything.setState(true, true);
  const started = Date.now();
  do await new Promise((resolve) => setTimeout(resolve, RESTING_MS));
  while (document.querySelector('.book [aria-busy=true]') && Date.now() < started + LONGEST_WAIT_MS);
  print();
}

function usePrinting(): void {
  useEffect(() => {
    const ending = new AbortController();
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void printWhole();
    };
    addEventListener('keydown', onKeyDown, ending);
    addEventListener('beforeprint', () => useEverything.setState(true, true), ending);
    return () => {
      ending.abort();
      useEverything.setState(false, true);
    };
  }, []);
}

/** Scrolls to the block that the link names, and remembers where the reader comes to rest. */
function usePlace(name: string): RefObject<HTMLElement | null> {
  const page = useRef<HTMLElement>(null);
  const { at } = useScreen();
  useLayoutEffect(() => {
    const block = at && page.current!.querySelector(`[data-block="${CSS.escape(at)}"]`);
    if (block) block.scrollIntoView();
    else page.current!.closest('.stage')?.scrollTo(0, 0);
  }, [at, name]);
  useEffect(() => {
    const stage = page.current!.closest('.stage')!;
    let timer: ReturnType<typeof setTimeout>;
    function keep(): void {
      const { top } = stage.getBoundingClientRect();
      const blocks = [...(page.current?.querySelectorAll<HTMLElement>('[data-block]') ?? [])];
      const block = blocks.find((one) => one.getBoundingClientRect().bottom > top + 40);
      keepPlace(name, stage.scrollTop > 0 ? (block?.dataset.block ?? '') : '');
    }
    function moved(): void {
      clearTimeout(timer);
      timer = setTimeout(keep, RESTING_MS);
    }
    keep();
    stage.addEventListener('scroll', moved, { passive: true });
    return () => {
      clearTimeout(timer);
      stage.removeEventListener('scroll', moved);
    };
  }, [name]);
  return page;
}

function Next({ number }: { number: number }): ReactNode {
  const next = CHAPTERS.find((chapter) => chapter.number > number);
  const progress = useProgress(({ chapters }) => next && chapters[next.name]);
  return (
    <nav className="buttons" aria-label="Chapters">
      <Link className="button" to={{ view: 'course' }}>
        Contents
      </Link>
      {next && (
        <Link className="button primary" to={chapterScreen(next.name, progress)}>
          On to chapter {next.number}
        </Link>
      )}
    </nav>
  );
}

interface Props {
  chapter: Chapter;
  source: string;
  name: string;
  /** A lecturer's own chapter has none. */
  number?: number;
}

function Pages({ chapter, source, name, number }: Props): ReactNode {
  const { title, summary, blocks } = chapter;
  const unsaved = useProgress((state) => state.unsaved);
  const shown = useDeferredValue(Infinity, useScreen().at ? Infinity : FIRST_BLOCKS);
  const itself = { view: 'chapter', ...(number === undefined ? { source } : { chapter: name }) };
  const exercises = blocks.flatMap((block) => (block.type === 'exercise' ? block.exercise : []));
  usePrinting();
  return (
    <article ref={usePlace(name)} className="book" aria-busy={shown < Infinity}>
      {number === undefined && <Problems chapter={chapter} />}
      <header className="chapter-head">
        <div className="buttons">
          <Link to={{ view: 'course' }}>Contents</Link>
          <Link to={{ ...screenAt(undefined), present: '1' }}>Slides</Link>
          <button className="link" onClick={() => void printWhole()}>
            Print
          </button>
          <button className="link" onClick={() => download(`${name}.md`, source, 'text/markdown')}>
            Source
          </button>
          <Link to={{ ...itself, view: 'sheet' }}>Exercise sheet</Link>
          <PackageButton className="link" id={name} title={title} exercises={exercises} screen={itself} />
        </div>
        {number !== undefined && <p className="chapter-number">Chapter {number}</p>}
        <h1 className="title">
          <Markdown inline>{title || 'Untitled'}</Markdown>
        </h1>
        <p className="lead">
          <Markdown inline>{summary}</Markdown>
        </p>
        <nav className="sections" aria-label="Sections">
          {blocks.map(
            (block) =>
              block.type === 'heading' &&
              block.depth === 2 && (
                <Link key={block.id} to={screenAt(block.id)}>
                  <Markdown inline>{block.text}</Markdown>
                </Link>
              ),
          )}
        </nav>
      </header>
      {unsaved && <p className="problem">This browser will not store your progress. Export the notebook to keep it.</p>}
      {blocks.slice(0, shown).map((block) => (
        <BlockView key={block.id} block={block} blocks={blocks} name={name} />
      ))}
      <Next number={number ?? Infinity} />
    </article>
  );
}

/** A chapter of the course, named by `chapter`, or a lecturer's own, whose `source` is in the link. */
export default function ChapterPage(): ReactNode {
  const screen = useScreen();
  const entry = screen.source === undefined ? CHAPTERS.find(({ name }) => name === screen.chapter) : undefined;
  const source = useLoaded(entry?.load) ?? screen.source;
  const chapter = useMemo(
    () => (source === undefined ? undefined : readChapter(source, entry?.number)),
    [source, entry],
  );
  if (!chapter && entry) return <div aria-busy />;
  if (!chapter)
    return (
      <div className="page">
        <h1 className="title">No such chapter</h1>
        <p>
          There is no chapter called “{screen.chapter?.slice(0, 40)}”.{' '}
          <Link to={{ view: 'course' }}>See the contents</Link>.
        </p>
      </div>
    );
  const name = entry?.name ?? ownName(chapter.title);
  if (screen.present) return <ChapterSlides chapter={chapter} name={name} />;
  return <Pages key={name} chapter={chapter} source={source!} name={name} number={entry?.number} />;
}
