import { useMemo, type ReactNode } from 'react';
import { unlessRefused } from '../../../algebra/refusal';
import type { Block } from '../../../formats/course/chapter';
import { readLink, writeLink } from '../../../formats/link/link';
import { keepWork, useProgress, workOn } from '../../../state/progress';
import { currentScreen, show, withoutFrame, type How, type Screen } from '../../../state/screen';
import { useIndex, useScreen } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import { ExerciseCard } from '../exercises/ExerciseCard';
import Figure from '../figures/Figure';
import { SurroundingsContext, type Surroundings } from '../figures/surroundings';
import Markdown from '../text/Markdown';

type Of<Type> = Extract<Block, { type: Type }>;

/** This chapter at one of its blocks, with the reader's seeds and changes. */
export const screenAt = (at: string | undefined): Screen => ({ ...withoutFrame(currentScreen()), at });

/** Unlike `change`, this reaches the page's own link even from inside a figure. */
const amend = (changes: Screen, how?: How): void => show({ ...currentScreen(), ...changes }, how);

function FigureBlock({ block: { id, label, figure, caption } }: { block: Of<'figure'> }): ReactNode {
  const param = `in-${id}`;
  const text = useScreen()[param];
  const changed = useMemo(() => unlessRefused(() => readLink(text ?? '')) ?? {}, [text]);
  const keep = (next: Screen, how?: How): void =>
    amend({ [param]: writeLink(next).replace(/^#v=1&?/, '') || undefined }, how);
  return (
    <Figure
      figure={figure}
      kept={[changed, keep]}
      caption={
        <>
          <b>{label}.</b> <Markdown inline>{caption}</Markdown>
        </>
      }
    />
  );
}

function ExerciseBlock({ block: { id, label, exercise }, name }: { block: Of<'exercise'>; name: string }): ReactNode {
  const [seed] = useIndex(`seed-${id}`, 2 ** 31, 1);
  const work = useProgress(({ chapters }) => chapters[name]?.work[id]);
  return (
    <ExerciseCard
      exercise={exercise}
      label={<Link to={screenAt(id)}>{label}</Link>}
      seed={seed}
      work={workOn(work, seed)}
      onWork={(changes) => keepWork(name, id, seed, changes)}
      onSeed={(next) => {
        keepWork(name, id, next, {});
        amend({ [`seed-${id}`]: String(next) });
      }}
    />
  );
}

function Content({ block, name }: { block: Block; name: string }): ReactNode {
  if (block.type === 'figure') return <FigureBlock block={block} />;
  if (block.type === 'exercise') return <ExerciseBlock block={block} name={name} />;
  if (block.type === 'text') return <Markdown>{block.text}</Markdown>;
  if (block.type === 'heading') {
    const Heading = block.depth === 2 ? 'h2' : 'h3';
    return (
      <Heading className="section-title">
        <Markdown inline>{block.text}</Markdown>
      </Heading>
    );
  }
  return (
    <div className="statement text" data-kind={block.kind}>
      <span className="statement-head">
        <b>{block.label}</b>
        {block.title && (
          <>
            {' ('}
            <Markdown inline>{block.title}</Markdown>)
          </>
        )}
        <b>.</b>
      </span>{' '}
      <Markdown>{block.text}</Markdown>
    </div>
  );
}

interface Props {
  block: Block;
  blocks: readonly Block[];
  /** The chapter's name in the reader's progress. */
  name: string;
}

export function BlockView({ block, blocks, name }: Props): ReactNode {
  const screen = useScreen();
  const surroundings = useMemo<Surroundings>(() => {
    const at = (id: string): Screen => ({ ...withoutFrame(screen), at: id });
    return {
      wayBack: () => writeLink(at(block.id)).slice(1),
      find(id) {
        const label = blocks.find((other) => other.id === id)?.label;
        return label ? { label, screen: at(id) } : undefined;
      },
    };
  }, [block, blocks, screen]);
  return (
    <div className="block text" data-block={block.id} data-type={block.type}>
      <SurroundingsContext value={surroundings}>
        <Content block={block} name={name} />
      </SurroundingsContext>
    </div>
  );
}
