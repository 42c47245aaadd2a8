import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Prose as ProseText } from '../../../language/prose/prose';
import type { Step, Trace } from '../../../questions/trace';
import { useIndex } from '../hooks/screen';
import { Prose, Sentence } from './Prose';

const PACE_MS = 900;

/** The step that the link names, for the picture beside the player. */
export function useStep<State>(
  trace: Trace<State> | undefined,
  param = 'step',
): [step: Step<State> | undefined, index: number] {
  const [index] = useIndex(param, Infinity);
  const last = (trace?.steps.length ?? 0) - 1;
  return [trace?.steps[Math.min(index, last)], Math.max(0, Math.min(index, last))];
}

/** Whether the player has reached its last step, before which nothing on screen gives the answer away. */
export function useFinished(trace: Trace<unknown> | undefined): boolean {
  const [, index] = useStep(trace);
  return trace !== undefined && index >= trace.steps.length - 1;
}

/** The answer that a run arrives at. Until its last step, an offer to go there stands in its place. */
export function Outcome({ trace, children }: { trace: Trace<unknown> | undefined; children: ReactNode }): ReactNode {
  const [, setIndex] = useIndex('step', Infinity);
  if (useFinished(trace)) return children;
  return (
    trace && (
      <p className="hint">
        The answer comes at the last step.{' '}
        <button className="link" onClick={() => setIndex(trace.steps.length - 1)}>
          Skip to the answer
        </button>
      </p>
    )
  );
}

const ICONS = {
  'First step': 'M4 3h2v10H4zM13 3v10L6.5 8z',
  'Step back': 'M11.5 3v10L4 8z',
  Play: 'M4.5 2.5v11L13.5 8z',
  Pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  'Step forward': 'M4.5 3v10L12 8z',
  'Last step': 'M10 3h2v10h-2zM3 3v10l6.5-5z',
};

function Control({
  name,
  disabled,
  onClick,
}: {
  name: keyof typeof ICONS;
  disabled?: boolean;
  onClick(): void;
}): ReactNode {
  const playing = name === 'Play' || name === 'Pause';
  return (
    <button
      className={playing ? 'primary' : 'quiet'}
      aria-label={name}
      title={name}
      aria-disabled={disabled}
      data-control={name}
      onClick={() => disabled || onClick()}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={ICONS[name]} />
      </svg>
    </button>
  );
}

interface Props {
  trace: Trace<unknown>;
  param?: string;
  /** Goes before the sentence of every step. */
  preface?: ProseText;
}

/** Plays a recorded run: its controls, the current line of pseudocode, and a sentence on what happened. */
export function StepPlayer({ trace, param = 'step', preface = '' }: Props): ReactNode {
  const [step, index] = useStep(trace, param);
  const [, setIndex] = useIndex(param, Infinity);
  const [playing, setPlaying] = useState(false);
  const code = useRef<HTMLOListElement>(null);
  const last = trace.steps.length - 1;
  if (playing && index >= last) setPlaying(false);

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => setIndex(index + 1, 'replace'), PACE_MS);
    return () => clearTimeout(timer);
  }, [playing, index, setIndex]);

  useEffect(() => {
    const line = code.current?.querySelector<HTMLElement>('[aria-current]');
    if (!line) return;
    // Whole lines only, so that none is cut through.
    const height = parseFloat(getComputedStyle(line).lineHeight);
    const centred = line.offsetTop - (code.current!.clientHeight - line.offsetHeight) / 2;
    code.current!.scrollTop = Math.round(centred / height) * height;
  }, [step]);

  if (!step) return <p className="note">There is nothing to do here, so there are no steps.</p>;
  const go = (to: number): void => {
    setPlaying(false);
    setIndex(to, 'replace');
  };
  const play = (): void => {
    if (index === last) setIndex(0, 'replace');
    setPlaying(!playing);
  };
  return (
    <div className="player" role="group" aria-label="Step player">
      {trace.code.length > 0 && (
        <ol ref={code} className="pseudocode" aria-label="Pseudocode" tabIndex={0}>
          {trace.code.map((line, i) => (
            <li key={i} aria-current={i === step.line ? 'step' : undefined}>
              <span style={{ paddingLeft: `${0.55 * line.search(/\S/)}em` }}>
                <Prose>{line.trim()}</Prose>
              </span>
            </li>
          ))}
        </ol>
      )}
      <div className="player-now">
        <div className="player-controls">
          <Control name="First step" disabled={index === 0} onClick={() => go(0)} />
          <Control name="Step back" disabled={index === 0} onClick={() => go(index - 1)} />
          <Control name={playing ? 'Pause' : 'Play'} onClick={play} />
          <Control name="Step forward" disabled={index === last} onClick={() => go(index + 1)} />
          <Control name="Last step" disabled={index === last} onClick={() => go(last)} />
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={`${index + 1} of ${last + 1}`}
            min={0}
            max={last}
            value={index}
            onChange={(event) => go(Number(event.target.value))}
          />
          <span className="hint">
            {index + 1} of {last + 1}
          </span>
        </div>
        <div className="player-says" aria-live="polite">
          <Sentence>{preface + step.says}</Sentence>
          {trace.cut && index === last && <p className="hint">The recording ends here; the algorithm goes on.</p>}
        </div>
      </div>
    </div>
  );
}
