import type { ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { counted } from '../../../language/prose/prose';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Pager } from '../../kit/parts/Pager';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Outcome, StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import { DirectSum } from './DirectSum';
import { Legend } from './Legend';
import { KernelPicture } from '../../panels/KernelPicture';
import { MapTable, rowsPerPage } from '../../panels/MapTable';
import { MorphismCounts } from './NGroupFacts';
import { restart } from '../../panels/algorithm-input';
import { SearchTree } from './SearchTree';

type Kind = 'endomorphisms' | 'automorphisms';

const Counts = (): ReactNode => (
  <Facts>
    <MorphismCounts />
  </Facts>
);

function Search({ kind }: { kind: Kind }): ReactNode {
  const { names } = useStructure();
  const run = useKept(useAnswer('endomorphism-run', [kind]));
  const [step] = useStep(run.answer?.value);
  const values = step?.state?.values?.map((value) => value ?? -1);
  return (
    <>
      <Answered reply={run}>
        {({ value: trace }) => (
          <>
            <div className="picture">
              <SearchTree trace={trace} />
            </div>
            <StepPlayer trace={trace} />
          </>
        )}
      </Answered>
      <Inspector>
        <Outcome trace={run.answer?.value}>
          <Counts />
        </Outcome>
        <Sentence className="hint">
          A branch marked 3× is searched once and stands for three images. Each ✓ is a whole map.
        </Sentence>
        {values && (
          <Section title="$β$ at this step">
            <ValueRow name="β" values={values} names={names} />
          </Section>
        )}
      </Inspector>
    </>
  );
}

const rowsOf = (maps: readonly unknown[], first: number) =>
  maps.map((values, i) => ({ name: `$α${subscript(first + i + 1)}$`, values: values as number[] }));

function Listing({
  list,
}: {
  list: `n-${Kind}` | 'n-endomorphism-generators' | 'n-automorphism-generators';
}): ReactNode {
  const length = rowsPerPage(useStructure().names.length);
  const [page, setPage] = useIndex('page', 1e6);
  return (
    <Answered reply={useKept(useAnswer('page', [list, page * length, length + 1]))}>
      {({ value }) => (
        <>
          {value.length > 0 && <MapTable label="The maps" rows={rowsOf(value.slice(0, length), page * length)} />}
          <Pager page={page} pages={{ more: value.length > length }} onChange={setPage} />
        </>
      )}
    </Answered>
  );
}

function Generators({ kind }: { kind: Kind }): ReactNode {
  const list = kind === 'endomorphisms' ? 'n-endomorphism-generators' : 'n-automorphism-generators';
  const { answer } = useAnswer(list);
  const summary = answer?.value.length
    ? `The identity and products of ${counted(answer.value.length, 'map')} give all $N$-${kind}. ${answer.reason}`
    : 'There is only the identity, which needs no generators.';
  return (
    <>
      {answer && <Sentence>{summary}</Sentence>}
      <Listing list={list} />
    </>
  );
}

/** One map of the list to a page, with its kernel and image. */
function Kernels({ kind }: { kind: Kind }): ReactNode {
  const [page, setPage] = useIndex('page', 1e6);
  const preface = 'This $f$ commutes with $N$, so its kernel is $N$-normal and its image is an $N$-subgroup. ';
  return (
    <Answered reply={useKept(useAnswer('page', [`n-${kind}`, page, 2]))}>
      {({ value }) => (
        <>
          {value.length > 0 && <KernelPicture map={value[0] as number[]} respecting="sums" preface={preface} />}
          <Pager page={page} pages={{ more: value.length > 1 }} onChange={setPage} />
        </>
      )}
    </Answered>
  );
}

/** The N-endomorphisms or N-automorphisms: Algorithm 2's search, generators, the whole list, and Proposition 9.2. */
export default function EndomorphismsView(): ReactNode {
  const [kind] = useChoice<Kind>('maps', ['endomorphisms', 'automorphisms']);
  const [shown] = useChoice('show', ['search', 'generators', 'all', 'kernel', 'direct-sum'] as const);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Show"
          value={shown}
          onChange={(value) => restart({ show: value === 'search' ? undefined : value, page: undefined })}
          options={[
            { value: 'search', label: 'Search' },
            { value: 'generators', label: 'Generators' },
            { value: 'all', label: 'All' },
            { value: 'kernel', label: 'Kernels' },
            { value: 'direct-sum', label: 'Direct sum' },
          ]}
        />
        {shown !== 'direct-sum' && (
          <Segmented
            label="Maps"
            value={kind}
            onChange={(value) => restart({ maps: value === 'endomorphisms' ? undefined : value, page: undefined })}
            options={[
              { value: 'endomorphisms', label: 'Endomorphisms' },
              { value: 'automorphisms', label: 'Automorphisms' },
            ]}
          />
        )}
      </div>
      <Inspector>
        <div className="stack">
          {shown !== 'search' && <Counts />}
          <Legend />
        </div>
      </Inspector>
      {shown === 'search' && <Search kind={kind} />}
      {shown === 'generators' && <Generators kind={kind} />}
      {shown === 'all' && <Listing list={`n-${kind}`} />}
      {shown === 'kernel' && <Kernels kind={kind} />}
      {shown === 'direct-sum' && <DirectSum />}
    </>
  );
}
