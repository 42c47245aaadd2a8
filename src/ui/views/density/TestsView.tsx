import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useIndex, useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { MapChoice, useMap } from '../../panels/MapChoice';
import { Status } from '../../kit/parts/Answered';
import { AskedFact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { Tables } from '../../panels/Tables';
import { readMaps, symmetriesTitle, writeMaps } from './symmetries';
import './density.css';

const LARGEST_K = 6;

function OneMember(): ReactNode {
  const [text, setText] = useParam('f', 'f1');
  const { argument, reply } = useMap(text);
  const args = argument === undefined ? null : [argument];
  const [distributive, central] = [useAnswer('is-distributive-element', args), useAnswer('is-central-element', args)];
  return (
    <Section title="One member">
      <MapChoice name="f" text={text} onChange={setText} />
      <Status reply={reply} />
      {distributive.refused ? (
        <Status reply={distributive} />
      ) : (
        <Facts>
          <ReplyFact label="Distributive element" reply={distributive} />
          <ReplyFact label="Central element" reply={central} />
        </Facts>
      )}
    </Section>
  );
}

function Interpolation(): ReactNode {
  const { names } = useStructure();
  const [index, setK] = useIndex('k', LARGEST_K + 1, 2);
  const k = Math.max(index, 1);
  const [by, setBy] = useParam('by');
  const natural = useAnswer('natural-target').answer?.value;
  const listed = useAnswer('fixed-point-free-groups', [], { background: true }).answer?.value ?? [];
  const options = [
    { value: '', label: 'M(Γ)' },
    { value: writeMaps([[...names.keys()]]), label: 'M₀(Γ)' },
    { value: writeMaps(natural?.generators ?? []), label: 'the centralizer of its N-automorphisms' },
    ...listed.map((symmetries) => ({
      value: writeMaps(symmetries.generators),
      label: `the centralizer of ${symmetriesTitle(symmetries)}`,
    })),
    { value: by, label: 'the centralizer in the link' },
  ].filter((option, i, all) => all.findIndex(({ value }) => value === option.value) === i);
  return (
    <Section title="Interpolation">
      <div className="toolbar">
        <Select
          label="Points"
          value={String(k)}
          onChange={(value) => setK(Number(value))}
          options={Array.from({ length: LARGEST_K }, (_, i) => ({ value: String(i + 1), label: String(i + 1) }))}
        />
        <Select label="With respect to" value={by} onChange={setBy} options={options} />
      </div>
      <Facts>
        <AskedFact label={`${k}-interpolation`} ask="interpolates" args={[k, ...readMaps(by)]} />
      </Facts>
    </Section>
  );
}

/** The tests of Binder–Mayr's section 10, which need only the orbits. */
export default function TestsView(): ReactNode {
  const { expression } = useStructure();
  return (
    <>
      <div className="page">
        <div className="columns tests">
          <Section title="The whole near-ring">
            <Facts>
              <AskedFact label="Zero-symmetric" ask="is-zero-symmetric" />
              <AskedFact label="Abelian" ask="is-abelian" />
              <AskedFact label="Distributive" ask="is-distributive" />
              <AskedFact label="Ring" ask="is-ring" />
              <AskedFact label="$N₀$ is a ring" ask="zero-part-is-ring" />
            </Facts>
            <Link className="button" to={{ of: expression, view: 'generators', show: 'distributive' }}>
              See the distributive law drawn
            </Link>
          </Section>
          <div className="stack spaced">
            <OneMember />
            <Interpolation />
          </div>
        </div>
      </div>
      <Inspector>
        <Section title="Addition in $Γ$">
          <Sentence className="hint">
            These tests look only at orbits in $Γ$, however large $N$ is. “Show” lights a witness here.
          </Sentence>
          <div className="square-picture">
            <Tables />
          </div>
        </Section>
      </Inspector>
    </>
  );
}
