import { useMemo, type ReactNode } from 'react';
import { superscript } from '../../../../algebra/sub-and-superscripts';
import { counted } from '../../../../language/prose/prose';
import type { IdealNode, IdealsPicture } from '../../../../questions/untabulated/ideal-pictures';
import { change } from '../../../../state/screen';
import { Hasse, type Mark } from '../../../kit/drawings/Hasse';
import { useAnswer } from '../../../kit/hooks/answers';
import { useParam } from '../../../kit/hooks/screen';
import { useStructure, useWording } from '../../../kit/hooks/structure';
import { Answered } from '../../../kit/parts/Answered';
import { BigNumber } from '../../../kit/parts/BigNumber';
import { Certainty, Doubt } from '../../../kit/parts/Certainty';
import { Fact, Facts, ReplyFact, YesNo } from '../../../kit/parts/Facts';
import { Inspector, Section } from '../../../kit/parts/Inspector';
import { Link } from '../../../kit/parts/Link';
import { Prose, Sentence } from '../../../kit/parts/Prose';
import { Reveal, useHidden } from '../../../kit/parts/Reveal';
import { aboutLattice } from '../lattice-titles';
import { IdealFacts } from './IdealFacts';
import { Members, numberedMaps } from './Members';

const LONGEST_PLAIN = 5;

/** The link holds the places of the selected ideal and of the one selected before it. */
function useChosen({ nodes }: IdealsPicture): { latest?: IdealNode; earlier?: IdealNode; pick(place: number): void } {
  const [[first], [second]] = [useParam('ideal'), useParam('other')];
  const [latest, earlier] = [first, second].map((text) => nodes.find(({ place }) => String(place) === text));
  const pick = (place: number): void =>
    change(
      place === latest?.place
        ? { ideal: undefined, other: undefined }
        : { ideal: String(place), other: latest && String(latest.place) },
    );
  return { latest, earlier: latest && earlier, pick };
}

/** The orders as digits if all are short, and otherwise all as prime powers, so that neighbours compare. */
function captions(nodes: readonly IdealNode[]): string[] {
  const isShort = nodes.every(({ size }) => size.length <= LONGEST_PLAIN);
  return nodes.map(({ size, factors }) =>
    isShort
      ? Number(size).toLocaleString('en')
      : factors.map(([prime, exponent]) => `${prime}${exponent > 1 ? superscript(exponent) : ''}`).join('·') || '1',
  );
}

const labelsOf = ({ names, isMaximal }: IdealNode): string[] => [
  ...(names.length > 0 ? [`$${names.join(' = ')}$`] : []),
  ...(isMaximal ? ['maximal'] : []),
];

function Drawing({
  picture,
  diagram,
}: {
  picture: IdealsPicture;
  diagram: NonNullable<IdealsPicture['diagram']>;
}): ReactNode {
  const { nodes } = picture;
  const { latest, earlier, pick } = useChosen(picture);
  // A node stands for the set of the ideals that it holds.
  const drawn = useMemo(() => {
    const orders = captions(nodes);
    return {
      edges: diagram.edges,
      nodes: diagram.points.map(({ x, y, below }, i) => ({
        x,
        y,
        elements: below,
        generators: [],
        type: null,
        known: nodes[i].names.map((symbol) => ({ symbol, meaning: '' })),
        order: orders[i],
      })),
    };
  }, [diagram, nodes]);
  const sets = diagram.points.map(({ below }) => below);
  const marks = nodes
    .slice(0, -1)
    .flatMap(({ isPrime, isMaximal }, i): Mark[] =>
      [isPrime && 'prime', isMaximal && 'maximal'].flatMap((label) => (label ? { elements: sets[i], label } : [])),
    );
  if (latest && earlier) {
    const [i, j] = [latest.place, earlier.place];
    marks.push(
      { elements: sets[i].filter((lower) => sets[j].includes(lower)), label: 'meet' },
      { elements: sets.find((set) => set.includes(i) && set.includes(j))!, label: 'join' },
    );
  }
  return (
    <Hasse
      id="ideals"
      label="Ideals"
      diagram={drawn}
      names={[]}
      selected={[latest, earlier].map((node) => (node ? sets[node.place] : []))}
      marks={marks}
      onPick={(elements) => pick(elements.at(-1)!)}
    />
  );
}

function BySize({ picture }: { picture: IdealsPicture }): ReactNode {
  const { latest, pick } = useChosen(picture);
  return (
    <div className="tally scroll" tabIndex={0} role="group" aria-label="Ideals by size">
      <p className="note">
        {picture.complete
          ? 'There are too many to draw, so they are counted by size.'
          : `The search stopped after ${counted(picture.count, 'ideal')}. These are the ones found, and there may be more.`}
      </p>
      <table className="data">
        <thead>
          <tr>
            <th>Members</th>
            <th>Ideals</th>
            <th>Some of them</th>
          </tr>
        </thead>
        <tbody>
          {picture.tally.map(({ size, factors, count }) => (
            <tr key={size}>
              <td>
                <BigNumber value={size} factors={factors} />
              </td>
              <td>{count.toLocaleString('en')}</td>
              <td>
                <span className="buttons">
                  {picture.nodes
                    .filter((node) => node.size === size)
                    .map((node) => (
                      <button key={node.place} aria-pressed={node === latest} onClick={() => pick(node.place)}>
                        <Prose>{labelsOf(node).join(', ') || `$I_{${node.place}}$`}</Prose>
                      </button>
                    ))}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Together({ first, second }: { first: IdealNode; second: IdealNode }): ReactNode {
  const args = [first.generators, second.generators];
  const size = ({ value, certainty }: { value: number[] | { size: string }; certainty?: string }): ReactNode => (
    <>
      <BigNumber value={Array.isArray(value) ? String(value.length) : value.size} />
      <Doubt of={certainty} />
    </>
  );
  return (
    <Section title="With the ideal $J$ selected before">
      <Facts folded>
        <ReplyFact label="Members of $I + J$" reply={useAnswer('ideal-sum', args)} format={size} />
        <ReplyFact label="Members of $I ∩ J$" reply={useAnswer('ideal-intersection', args)} format={size} />
        <ReplyFact label="Members of $[I, J]$" reply={useAnswer('ideal-commutator', args)} format={size} />
      </Facts>
    </Section>
  );
}

function Selected({ picture }: { picture: IdealsPicture }): ReactNode {
  const { expression } = useStructure();
  const say = useWording();
  const { latest, earlier } = useChosen(picture);
  if (!latest)
    return (
      <Section title="Ideals">
        <Sentence>{aboutLattice('ideals', say).definition}</Sentence>
        <Sentence>{picture.reason}</Sentence>
        <Sentence className="hint">
          Each ideal is named by its order. Two selected ideals also get their commutator.
        </Sentence>
      </Section>
    );
  return (
    <>
      <Section title="The ideal $I$">
        <IdealFacts ideal={latest}>
          <Fact label="Prime">
            <YesNo value={latest.isPrime} />
          </Fact>
          <Fact label="Maximal">
            <YesNo value={latest.isMaximal} />
          </Fact>
        </IdealFacts>
        <Link to={{ of: `quotient(${expression}, ${JSON.stringify(latest.generators)})` }}>
          <Prose>Open the quotient $N/I$</Prose>
        </Link>
      </Section>
      {earlier && <Together first={latest} second={earlier} />}
      {latest.generators.length > 0 && (
        <Section title="As an ideal, $I$ is generated by">
          <Members maps={numberedMaps('g', latest.generators)} />
        </Section>
      )}
    </>
  );
}

/** The lattice of ideals of a near-ring without tables, with the radicals and the maximal ones marked. */
export function IdealLattice(): ReactNode {
  const reply = useAnswer('ideals-picture');
  const isHidden = useHidden();
  const picture = reply.answer?.value;
  return (
    <section className="lattice picture" aria-label="Ideals">
      <div className="picture-head">
        <h2>Ideals</h2>
        {picture && !isHidden('Ideals') && (
          <span className="count">{`${picture.complete ? '' : 'at least '}${picture.count.toLocaleString('en')}`}</span>
        )}
        {picture && !isHidden('Ideals') && <Certainty of={picture.certainty} />}
      </div>
      <Reveal name="Ideals">
        <Answered reply={reply}>
          {({ value }) => (
            <>
              {value.diagram ? <Drawing picture={value} diagram={value.diagram} /> : <BySize picture={value} />}
              <Inspector>
                <Selected picture={value} />
              </Inspector>
            </>
          )}
        </Answered>
      </Reveal>
    </section>
  );
}
