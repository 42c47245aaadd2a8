import type { ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import { counted } from '../../../language/prose/prose';
import type { AnswerTo } from '../../../questions/registry';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { Select } from '../../kit/parts/Select';
import './golev.css';
import { MendingGrid } from './MendingGrid';
import { EQUATION, residueNames } from './residues';

type Checked = AnswerTo<'check-pi'>['value'];

const WORKED_PAIRS = 8;

function BrokenPairs({
  checked: { pi, broken, afterChange },
  onChange,
}: {
  checked: Checked;
  onChange(pi: number[]): void;
}): ReactNode {
  if (broken.length === 0)
    return (
      <Section title="It is a near-ring">
        <Sentence>{`${EQUATION} holds for all ${counted(pi.length ** 2, 'pair')}, so the multiplication is associative.`}</Sentence>
        <Link className="button primary" to={{ of: `cyclic(${pi})` }}>
          Open this near-ring
        </Link>
        <Link to={{ of: `Z${pi.length}`, view: 'listing' }}>All near-rings on this group</Link>
      </Section>
    );
  const mends = afterChange.flatMap((counts, x) => counts.flatMap((count, value) => (count === 0 ? { x, value } : [])));
  return (
    <Section title={`${counted(broken.length, 'pair fails', 'pairs fail')}`}>
      {mends.length === 0 ? (
        <Sentence>No single change mends it. The least numbers in the grid come closest.</Sentence>
      ) : (
        <div className="buttons">
          Mend it:
          {mends.map(({ x, value }) => (
            <button key={`${x} ${value}`} onClick={() => onChange(pi.with(x, value))}>
              <Prose>{`$π(${x}) = ${value}$`}</Prose>
            </button>
          ))}
        </div>
      )}
      <ul className="plain-list hint" aria-label="Failing pairs">
        {broken.slice(0, WORKED_PAIRS).map(({ pair, says }) => (
          <li key={pair.join()}>
            <Prose>{says}</Prose>
          </li>
        ))}
        {broken.length > WORKED_PAIRS && <li>The table rings these and the other {broken.length - WORKED_PAIRS}.</li>}
      </ul>
    </Section>
  );
}

/** An editor for Golev's π that shows what breaks equation (1) and what would mend it. */
export default function PiPage(): ReactNode {
  const [text, setText] = useParam('pi', '0,1,2,3,4,1');
  const [say, ask] = [useWording(), useAsk()];
  const reply = useKept(useAnswer('check-pi', [JSON.stringify(text)], { of: '' }));
  const pi = reply.answer?.value.pi ?? [];
  const setPi = (values: number[]): void => setText(values.join());
  const hidden = useHidden()('verdict');
  const ringed = hidden ? [] : (reply.answer?.value.broken ?? []);
  const left = say.convention === 'left';
  return (
    <div className="page pi-page">
      <h1 className="title">
        <Prose>{'The $π$ editor'}</Prose>
      </h1>
      <Sentence>{`Any map $π$ on $Z_n$ gives a ${say.side('right')} distributive product $${say.times('a', 'b')} = aπ(b)$. It is associative exactly when ${EQUATION} for all $x$ and $y$.`}</Sentence>
      <div className="toolbar pi-bar">
        <Select
          label="Order"
          value={String(pi.length)}
          options={range(Math.max(32, pi.length)).map((i) => ({ value: String(i + 1), label: String(i + 1) }))}
          onChange={(n) => setPi(range(Number(n)).map((x) => (pi[x] ?? 0) % Number(n)))}
        />
        <CheckedField
          label="The values of π"
          hideLabel
          value={text}
          check={(typed) => ask('check-pi', [JSON.stringify(typed)], '')}
          onGood={(_, { value }) => setPi(value.pi)}
        />
      </div>
      <Answered reply={reply}>
        {({ value: checked }) => (
          <div className="pi-editor">
            <MendingGrid pi={pi} afterChange={checked.afterChange} hidden={hidden} onChange={setPi} />
            <CayleyTable
              label={ringed.length > 0 ? 'Multiplication, with the failing pairs ringed' : 'Multiplication'}
              table={checked.times}
              names={residueNames(pi.length)}
              symbol="·"
              transposed={left}
              marked={ringed.map(({ pair: [x, y] }) => (left ? [y, x] : [x, y]))}
              zoomParam="zoom"
            />
            <div aria-live="polite">
              <Reveal name="verdict">
                <BrokenPairs checked={checked} onChange={setPi} />
              </Reveal>
            </div>
          </div>
        )}
      </Answered>
    </div>
  );
}
