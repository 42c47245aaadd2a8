import { useState, type ReactNode } from 'react';
import { useAnswer, useAsk } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Element } from '../../kit/parts/Elements';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { PlanarClasses } from './PlanarClasses';
import { call, PartField, rebuild } from './rebuilding';

const ORBITS_AT_FIRST = 12;

const planar = (group: string, generators: readonly number[][]): string =>
  call('planar', [group, ...generators.map((values) => `[${values}]`)]);

/** Each orbit as a row of elements, of which at most one is its representative. */
function Representatives({ group, maps }: { group: string; maps: readonly string[] }): ReactNode {
  const { args } = useStructure();
  const [all, setAll] = useState(false);
  return (
    <Answered reply={useAnswer('ferrero-pair', args.slice(1), { of: group })}>
      {({ value: { orbits, representatives } }) => {
        function pick(orbit: number[], x: number): void {
          const others = representatives.filter((e) => !orbit.includes(e));
          const chosen = representatives.includes(x) ? others : [...others, x].sort((a, b) => a - b);
          if (chosen.length > 0) rebuild(call('planar', [group, ...maps, `{${chosen.join(', ')}}`]));
        }
        return (
          <>
            <ol className="cosets">
              {orbits.slice(0, all ? undefined : ORBITS_AT_FIRST).map((orbit, i) => (
                <li key={i}>
                  <div className="elements" role="group" aria-label={`Orbit ${i + 1}`}>
                    {orbit.map((x) => (
                      <button
                        key={x}
                        className="bare pick"
                        aria-pressed={representatives.includes(x)}
                        onClick={() => pick(orbit, x)}
                      >
                        <Element x={x} lit={representatives.includes(x)} />
                      </button>
                    ))}
                  </div>
                </li>
              ))}
            </ol>
            {!all && orbits.length > ORBITS_AT_FIRST && (
              <button onClick={() => setAll(true)}>Show all {orbits.length} orbits</button>
            )}
          </>
        );
      }}
    </Answered>
  );
}

/** A Ferrero pair and the orbit representatives. */
export default function PlanarBuilder(): ReactNode {
  const { args, expression } = useStructure();
  const say = useWording();
  const ask = useAsk();
  const [barren, setBarren] = useState<string>();
  const [group, ...rest] = args;
  const maps = rest.filter((arg) => !arg.startsWith('{'));
  const known = useAnswer('fixed-point-free-groups', [], { of: group, background: true });
  const choices = known.answer?.value.filter(({ order }) => order > 1) ?? [];
  const orbits = useAnswer('ferrero-pair', rest, { of: group }).answer?.value.orbits;
  const order = orbits?.[0].length;

  async function changeGroup(next: string): Promise<void> {
    const first = (await ask('fixed-point-free-groups', [], next)).answer?.value.find(({ order }) => order > 1);
    if (first) rebuild(planar(next, first.generators));
    else setBarren(expression);
  }

  const options = choices.map(({ type, order, generators }) => ({
    value: planar(group, generators),
    label: `${type ?? 'A group'}, order ${order}`,
  }));
  // The list has one group of each conjugacy class, so the only one of its order stands for the one that was typed.
  const alike = options.filter((_, i) => known.answer?.complete && choices[i].order === order);
  const typed = options.find(({ value }) => value === call('planar', [group, ...maps]));
  const current = (typed ?? (alike.length === 1 ? alike[0] : undefined))?.value;
  return (
    <>
      <GroupPicker value={group} onChange={(next) => void changeGroup(next)} />
      {barren === expression && (
        <p className="problem" role="alert">
          No fixed-point-free automorphism of that group was found, and a planar near-ring needs one.
        </p>
      )}
      <Select
        label="Fixed-point-free group Φ"
        stacked
        value={current ?? ''}
        options={
          current
            ? options
            : [{ value: '', label: `As below${order ? `, order ${order}` : ''}`, disabled: true }, ...options]
        }
        onChange={rebuild}
      />
      <PartField
        label="Generators of Φ"
        value={maps.join(', ')}
        expressionWith={(text) => call('planar', [group, text])}
      />
      <Section title="Orbit representatives">
        <Representatives group={group} maps={maps} />
        <Sentence className="hint">
          {`For a representative $e$ and $φ ∈ Φ$, $${say.times('a', 'φ(e)')} = φ(a)$. Click a representative to drop it: its orbit then multiplies as zero. At least one has to stay.`}
        </Sentence>
      </Section>
      <Link className="button" to={{ of: expression, view: 'design' }}>
        Its block design
      </Link>
      <Section title="Classes for this pair">
        <PlanarClasses expressionWith={(chosen) => call('planar', [group, ...maps, `{${chosen.join(', ')}}`])} />
      </Section>
    </>
  );
}
