import { useState, type ReactNode } from 'react';
import type { Line } from '../../../questions/census/golev-list';
import { change, type How } from '../../../state/screen';
import { useAnswer, useAsk, useKept, type Argument } from '../../kit/hooks/answers';
import { useIndex, useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { download } from '../../kit/parts/download';
import { Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { TextField } from '../../kit/parts/TextField';
import { Family } from './Family';
import './golev.css';

const PAGE = 40;
/** A line past the end of every list that can be run through. */
const END = 1e15;
const DOWNLOAD_LINES = 1_000_000;

const lineArgs = (line: Line | undefined): Argument[] => (line ? [line.number, line.pi] : []);

/** The link names the wanted line, and a known one from which listing goes on, as in `from=41:0,0,1,1`. */
function goTo(wanted: number, from: Line | undefined, paused = false, how?: How): void {
  const known = from && from.number > 1 ? `${from.number}:${from.pi}` : undefined;
  change({ line: wanted > 1 ? String(wanted) : undefined, from: known, paused: paused ? '1' : undefined }, how);
}

function useKnownLine(): Line | undefined {
  const [, number, values] = /^(\d{1,15}):(\d+(?:,\d+)*)$/.exec(useParam('from')[0]) ?? [];
  return number ? { number: Number(number), pi: values.split(',').map(Number) } : undefined;
}

function Download({ first, n }: { first?: Line; n: number }): ReactNode {
  const ask = useAsk();
  const [state, setState] = useState<{ busy?: boolean; note?: string; next?: Line | null }>({});
  async function save(from: Line | undefined): Promise<void> {
    setState({ busy: true });
    const { answer, refused, failure } = await ask('golev-text', [DOWNLOAD_LINES, ...lineArgs(from)]);
    if (!answer) return setState({ note: refused?.error ?? failure });
    const { chunks, last, next } = answer.value;
    const start = from?.number ?? 1;
    download(`near-rings-Z${n}-${start}-${last}.txt`, new Blob(chunks), 'text/plain');
    const lines = `Saved lines ${start.toLocaleString('en')} to ${last.toLocaleString('en')}`;
    setState({ note: next ? `${lines}; the list goes on.` : `${lines}, the end of the list.`, next });
  }
  const offer = (label: string, from: Line | undefined): ReactNode => (
    <button disabled={state.busy} onClick={() => void save(from)}>
      {label}
    </button>
  );
  return (
    <div className="stack" aria-busy={state.busy}>
      <div className="buttons">
        {offer('Download', undefined)}
        {first && first.number > 1 && offer('From this page', first)}
        {state.next && offer('The next part', state.next)}
      </div>
      <p className="hint" role="status">
        {state.busy ? 'Writing the file…' : (state.note ?? 'A file holds up to a million lines.')}
      </p>
    </div>
  );
}

/** The near-rings on Zₙ in Golev's order and notation. */
export default function ListingView(): ReactNode {
  const n = useStructure().names.length;
  const wanted = Math.max(1, useIndex('line', END + 1, 1)[0]);
  const [paused] = useParam('paused');
  const [typed, setTyped] = useState<string>();
  const known = useKnownLine();
  const asked = useAnswer('golev-page', [wanted, PAGE, ...lineArgs(known)]);
  const kept = useKept(asked);
  // After a stop, the last finished page is the one on which the run began.
  const reply = paused ? asked : kept;
  const count = useAnswer('count', ['near-rings'], { background: true });
  const page = (reply.answer ?? reply.interim)?.value;
  const first = page?.lines[0];
  const running = reply.busy && !reply.answer;
  const stop = (): void => goTo((first ?? known)?.number ?? 1, first ?? known, true, 'replace');
  const reach = (number: number): void => goTo(number, first && first.number <= number ? first : undefined);
  function jump(text: string): void {
    const digits = text.replace(/[\s,]/g, '');
    const valid = /^\d+$/.test(digits) && Number(digits) > 0;
    setTyped(valid || digits === '' ? undefined : text);
    if (valid) reach(Math.min(Number(digits), END));
  }
  return (
    <>
      <div className="toolbar listing-bar">
        <div className="buttons">
          <button disabled={first?.number === 1} onClick={() => reach(1)}>
            First
          </button>
          <button disabled={running || !first || first.number === 1} onClick={() => reach(first!.number - PAGE)}>
            Previous
          </button>
          <button disabled={running || !page?.next} onClick={() => goTo(page!.next!.number, page!.next!)}>
            Next
          </button>
          <button className="primary" disabled={running || !page?.next} onClick={() => reach(END)}>
            {paused ? 'Resume' : 'List to the end'}
          </button>
        </div>
        <TextField
          label="Go to number"
          hideLabel
          placeholder="Go to number"
          value=""
          refused={typed === undefined ? undefined : { error: 'Expected a whole number from 1 up.' }}
          onSubmit={jump}
        />
      </div>
      {(!reply.busy || running) && <Status reply={{ ...reply, stop }} />}
      <Reveal name="the list">
        <ol
          className="listing"
          style={{ columnWidth: `${(page?.lines.at(-1)?.pi.join(' ').length ?? n) + 14}ch` }}
          aria-label="Near-rings"
        >
          {page?.lines.map(({ number, pi }) => (
            <li key={number} aria-current={number === wanted && number !== first!.number ? true : undefined}>
              <Link to={{ of: `cyclic(${pi})` }}>{`${number}) (${pi.join(' ')})`}</Link>
            </li>
          ))}
        </ol>
      </Reveal>
      {page && !page.next && <p className="hint">This is the end of the list.</p>}
      <Inspector>
        <Section title="Golev’s list">
          <Sentence className="hint">
            {'A line $k) (x_0 x_1 …)$ is near-ring number $k$, with $π(i) = x_i$, in dictionary order.'}
          </Sentence>
          <Facts folded>
            <ReplyFact label="Lines" reply={count} />
          </Facts>
          <Download key={n} first={first} n={n} />
        </Section>
        <Family total={count.answer && String(count.answer.value)} />
      </Inspector>
    </>
  );
}
