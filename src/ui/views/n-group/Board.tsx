import type { CSSProperties, ReactNode } from 'react';
import type { Prose as ProseText } from '../../../language/prose/prose';
import type { Growth } from '../../../questions/n-group/orbits';
import type { Trace } from '../../../questions/trace';
import { elementColour } from '../../kit/drawings/colours';
import { tight, widestOf } from '../../kit/drawings/text';
import { useStructure } from '../../kit/hooks/structure';
import { moveFocus } from '../../kit/parts/ElementPicker';
import { MathText, Prose } from '../../kit/parts/Prose';
import { useStep } from '../../kit/parts/StepPlayer';
import './n-group.css';

interface Props {
  title: ProseText;
  trace: Trace<Growth>;
  /** The elements that the algorithm starts from, and the letter that marks them. */
  chosen?: readonly number[];
  mark?: string;
  /** The elements that could be reached at all, if not every one. */
  within?: readonly number[];
  hint?: ProseText;
  onPick?(x: number): void;
}

/** All elements of Γ. Those that a growing subgroup holds at the current step have their colour. */
export function Board({ title, trace, chosen = [], mark, within, hint, onPick }: Props): ReactNode {
  const { names } = useStructure();
  const [step] = useStep(trace);
  const [members, possible] = [new Set(step?.state.members), within && new Set(within)];
  const width = Math.max(2.1, widestOf(names.map(tight)) + 0.8);
  const scale = Math.max(0.8, Math.min(1.5, Math.sqrt(95 / (width * names.length))));
  // Rows of equal length, where there is room, so that no element stands alone in the last.
  const rows = Math.max(1, Math.floor(Math.sqrt((width * names.length) / 3.5)));
  const style = {
    fontSize: `${scale}rem`,
    '--cell': `${width}em`,
    '--columns': Math.ceil(names.length / rows),
  } as CSSProperties;
  return (
    <section className="picture" aria-label="Elements">
      <h2 className="picture-head">
        <span>
          <Prose>{title}</Prose>
        </span>
        <span className="count">{`${members.size} of ${names.length}`}</span>
      </h2>
      <div
        className="board scroll"
        data-drawing="The elements reached"
        style={style}
        tabIndex={onPick ? undefined : 0}
        onKeyDown={moveFocus}
      >
        {names.map((name, x) => {
          const states = [
            members.has(x) && 'member',
            step?.lit?.includes(x) && 'lit',
            possible && !possible.has(x) && 'outside',
          ];
          const Cell = onPick ? 'button' : 'span';
          return (
            <Cell
              key={x}
              className={['cell', ...states].filter(Boolean).join(' ')}
              style={members.has(x) ? { background: elementColour(x, names.length) } : undefined}
              data-mark={chosen.includes(x) ? mark : undefined}
              {...(onPick && { 'aria-pressed': chosen.includes(x), onClick: () => onPick(x) })}
            >
              <MathText>{tight(name)}</MathText>
              {members.has(x) && <span className="unseen">, reached</span>}
            </Cell>
          );
        })}
      </div>
      {hint && (
        <p className="hint caption">
          <Prose>{hint}</Prose>
        </p>
      )}
    </section>
  );
}
