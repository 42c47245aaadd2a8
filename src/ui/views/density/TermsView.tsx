import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import type { TermLine } from '../../../questions/maps/formula';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { useChoice, useIndex, useParam } from '../../kit/hooks/screen';
import { sameElements, useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { useMap } from '../../panels/MapChoice';
import { MapTable, rowsPerPage } from '../../panels/MapTable';
import { restart } from '../../panels/algorithm-input';
import { Answered, Status } from '../../kit/parts/Answered';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Pager } from '../../kit/parts/Pager';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import './density.css';

const MOST_GENERATORS = 4;

function Lines({ lines, target, reason }: { lines: TermLine[]; target: number[]; reason: string }): ReactNode {
  const { names, maps } = useStructure();
  const say = useWording();
  const [lit] = useSelection();
  const length = rowsPerPage(names.length);
  const [page, setPage] = useIndex('page', Math.ceil(lines.length / length));
  // The term first and then what it refers to, as in "m = …, where …".
  const shown = lines.toReversed().slice(page * length, (page + 1) * length);
  const hasNext = (page + 1) * length < lines.length;
  const rows = [
    ...shown.map(({ name, formula, values }) => ({ name: `$${name} = ${formula}$`, values, lit })),
    ...(hasNext || maps.length > MOST_GENERATORS
      ? []
      : maps.map((values, i) => ({ name: `$${say.map(i)}$`, values, lit }))),
  ];
  return (
    <>
      <div className="picture term">
        <MapTable label="The term, with the values of each line" rows={rows} />
      </div>
      <Pager page={page} pages={Math.ceil(lines.length / length)} onChange={setPage} />
      <Inspector>
        <Facts>
          <Fact label="Length" reason={reason}>
            {counted(lines.length, 'line')}
          </Fact>
          <Fact
            label="Evaluates to $m$"
            reason={`Each line is worked out from those below it. $${say.times('g', 'h')}$ applies $h$ first.`}
          >
            <YesNo value={sameElements(lines[lines.length - 1].values, target)} />
          </Fact>
        </Facts>
      </Inspector>
    </>
  );
}

function WrittenTerm({ target, method }: { target: number[]; method: string }): ReactNode {
  return (
    <Answered reply={useAnswer('written-term', [target, method])}>
      {({ value, reason }) => <Lines lines={value} target={target} reason={reason} />}
    </Answered>
  );
}

function Steps({ target }: { target: number[] }): ReactNode {
  const run = useKept(useAnswer('interpolation-run', [target]));
  const kaiser = useAnswer('kaiser-multiplication').answer;
  const { sum, point, calls } = useStep(run.answer?.value)[0]?.state ?? { sum: [], point: 0, calls: [] };
  return (
    <Answered reply={run}>
      {({ value: trace }) => (
        <>
          <div className="picture term calls">
            <MapTable
              label="The maps at this step"
              point={point}
              rows={[
                { name: 'Wanted, $m$', values: target },
                { name: 'So far, $f$', values: sum, lit: [...target.keys()].filter((x) => sum[x] === target[x]) },
                ...calls.map(({ depth, zeros, values }) => ({
                  name: `${'\u2003'.repeat(depth - 1)}$L$, with ${counted(zeros.length, 'zero')}`,
                  values,
                  lit: [...zeros, point],
                })),
              ]}
            />
            <Sentence className="hint caption">
              Ringed: where $f$ agrees with $m$, and the values that each call of $L$, LagrangePoly, must take.
            </Sentence>
          </div>
          <StepPlayer trace={trace} />
          <Inspector>
            {kaiser?.value && (
              <Section title="The multiplication $K$">
                <Sentence>{kaiser.reason}</Sentence>
              </Section>
            )}
          </Inspector>
        </>
      )}
    </Answered>
  );
}

/** A term in the generators for a chosen member, from the stabiliser chain or by Algorithm 3. */
export default function TermsView(): ReactNode {
  const { names } = useStructure();
  const ask = useAsk();
  const [shown] = useChoice('show', ['chain', 'interpolation', 'steps'] as const);
  const [typed] = useParam('member');
  const example = useAnswer('random-member', typed ? null : [1]);
  const read = useMap(typed || 'f1');
  const target = typed ? read.values : example.answer?.value;
  const setMember = (member: string): void => restart({ member, page: undefined });
  async function draw(): Promise<void> {
    const { answer } = await ask('random-member', [Math.floor(Math.random() * 2 ** 30)]);
    if (answer) setMember(`[${answer.value}]`);
  }
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Method"
          value={shown}
          onChange={(value) => restart({ show: value === 'chain' ? undefined : value, page: undefined })}
          options={[
            { value: 'chain', label: 'From the chain' },
            { value: 'interpolation', label: 'By Algorithm 3' },
            { value: 'steps', label: 'Its steps' },
          ]}
        />
      </div>
      <Inspector>
        <Section title="The map $m$">
          <CheckedField
            label="Formula or values of m"
            hideLabel
            value={typed || (target ? `[${target}]` : '')}
            check={(text) => ask('read-action', [JSON.stringify(text)])}
            onGood={(text) => setMember(text.trim())}
          />
          {target && (
            <ValueRow
              name="m"
              values={target}
              names={names}
              onChange={(x, image) => setMember(`[${target.with(x, image)}]`)}
            />
          )}
          <button onClick={() => void draw()}>Random member</button>
        </Section>
      </Inspector>
      <Status reply={typed ? read.reply : example} />
      {target && (shown === 'steps' ? <Steps target={target} /> : <WrittenTerm target={target} method={shown} />)}
    </>
  );
}
