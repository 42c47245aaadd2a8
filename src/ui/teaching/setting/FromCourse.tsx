import { useState, type ReactNode } from 'react';
import { readChapter } from '../../../formats/course/chapter';
import { isFamily, type Exercise } from '../../../formats/course/exercise';
import { Select } from '../../kit/parts/Select';
import { CHAPTERS } from '../book/course';
import { useLoaded } from '../book/loaded';
import { Gist } from '../exercises/Gist';
import Markdown from '../text/Markdown';

const sources = (): Promise<string[]> => Promise.all(CHAPTERS.map(({ load }) => load()));

/** Outside its chapter, a reference has to name the chapter too. */
function exercisesIn(
  source: string,
  { name, number }: (typeof CHAPTERS)[number],
): { label?: string; exercise: Exercise }[] {
  const { blocks } = readChapter(source, number);
  const linked = (_: string, id: string): string =>
    `[${blocks.find((block) => block.id === id)?.label ?? id}](chapter:${name}#${id})`;
  return blocks.flatMap((block) =>
    block.type === 'exercise'
      ? {
          label: block.label,
          exercise: JSON.parse(JSON.stringify(block.exercise).replace(/:ref\[([\w-]+)\]/g, linked)) as Exercise,
        }
      : [],
  );
}

/** The exercises of the course, chapter by chapter. */
export default function FromCourse({ onChoose }: { onChoose(exercise: Exercise): void }): ReactNode {
  const texts = useLoaded(sources);
  const [index, setIndex] = useState(0);
  if (!texts) return <div aria-busy />;
  const options = CHAPTERS.map(({ number }, i) => ({
    value: String(i),
    label: `${number}. ${/^# (.*)/m.exec(texts[i])?.[1].replace(/[$\\]/g, '') ?? ''}`,
  }));
  return (
    <>
      <Select label="Chapter" value={String(index)} options={options} onChange={(i) => setIndex(Number(i))} />
      <div className="ways from-course">
        {exercisesIn(texts[index], CHAPTERS[index]).map(({ label, exercise }) => (
          <button key={exercise.id} onClick={() => onChoose(exercise)}>
            <b>
              <Markdown inline>{exercise.title ?? ''}</Markdown>
            </b>{' '}
            <span className="hint">
              {[label, exercise.level, isFamily(exercise) && 'with variants'].filter(Boolean).join(', ')}
            </span>{' '}
            <Gist exercise={exercise} />
          </button>
        ))}
      </div>
    </>
  );
}
