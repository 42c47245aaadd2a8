import type { ReactNode } from 'react';
import type { Prose as ProseText } from '../../../language/prose/prose';
import type { PointQuotient } from '../../../questions/untabulated/annihilators';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useSubset } from '../../kit/hooks/screen';
import { toggled } from '../../kit/hooks/selection';
import { useGroup, useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { Certainty } from '../../kit/parts/Certainty';
import { Element } from '../../kit/parts/Elements';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { useSeeds } from '../../panels/algorithm-input';
import { CosetsLink, IdealFacts } from './untabulated/IdealFacts';
import { Levels } from './untabulated/Levels';

interface PointsProps {
  letter: string;
  meaning: ProseText;
  chosen: number[];
  onChange(points: readonly number[]): void;
}

function Points({ letter, meaning, chosen, onChange }: PointsProps): ReactNode {
  const { names } = useStructure();
  const span = useAnswer('span', [chosen]).answer?.value;
  return (
    <div className="points" role="group" aria-label={`The set ${letter}`}>
      <p className="toolbar">
        <span>
          <Prose>{`$${letter}$, ${meaning}`}</Prose>
        </span>
        {span && span.length > chosen.length && (
          <button className="link" onClick={() => onChange(span)}>
            Take the subgroup that it generates
          </button>
        )}
        {chosen.length < names.length && (
          <button className="link" onClick={() => onChange([...names.keys()])}>
            Take all
          </button>
        )}
        {chosen.length > 1 && (
          <button className="link" onClick={() => onChange([])}>
            Clear
          </button>
        )}
      </p>
      <div className="elements">
        {names.map((_, x) => (
          <button key={x} aria-pressed={chosen.includes(x)} onClick={() => onChange(toggled(chosen, x))}>
            <Element x={x} />
          </button>
        ))}
      </div>
    </div>
  );
}

function About({ quotient, name, text }: { quotient: PointQuotient; name: ProseText; text: string }): ReactNode {
  const { expression } = useStructure();
  const say = useWording();
  const { subgroup, size, factors, certainty } = quotient;
  if (!subgroup)
    return (
      <Facts>
        <Fact
          label={`Members of $${name}$`}
          reason="$A$ is no subgroup, so the ways in which members can send $B$ into it were counted. Each is taken by as many members as vanish on $B$."
        >
          <BigNumber value={size} factors={factors} /> <Certainty of={certainty} />
        </Fact>
      </Facts>
    );
  const { left, twoSided, index } = subgroup;
  return (
    <>
      <IdealFacts
        ideal={subgroup}
        letter={name}
        reason="A stabiliser chain of $N$ was built with these conditions as its first levels. The other levels are the members that meet them."
      >
        <Fact label={`A ${say.side('left')} ideal`} reason={left.reason}>
          <YesNo value={left.value} />
        </Fact>
        <Fact label="An ideal" reason={twoSided.reason}>
          <YesNo value={twoSided.value} />
        </Fact>
      </IdealFacts>
      {twoSided.value && (
        <Link to={{ of: `quotient(${expression}, ${text})` }}>
          <Prose>{`Open the quotient $N/${name}$`}</Prose>
        </Link>
      )}
      {left.value && <CosetsLink index={index.size} leftIdeal={text} />}
    </>
  );
}

/** The members (A : B) that send one set of points into another. With A = 0 it is the annihilator of B. */
export default function AnnihilatorsView(): ReactNode {
  const [{ names }, { zero }] = [useStructure(), useGroup()];
  const [points, setPoints] = useSeeds();
  const [into, setTarget] = useSubset('into', names.length);
  const target = into.length > 0 ? into : [zero];
  const isZero = target.length === 1 && target[0] === zero;
  const name = isZero ? '(0 : B)' : '(A : B)';
  const text = isZero
    ? `annihilator-of-points([${points}])`
    : `noetherian-quotient-of-points([${target}], [${points}])`;
  const reply = useKept(useAnswer('about-point-quotient', [target, points]));
  return (
    <>
      <Points letter="B" meaning="the points" chosen={points} onChange={setPoints} />
      <Points letter="A" meaning="where they may go" chosen={target} onChange={setTarget} />
      <Reveal name="Annihilator">
        <Answered reply={reply}>
          {({ value: { subgroup, levels } }) =>
            subgroup && <Levels levels={levels} parts={[[name, subgroup.levels]]} />
          }
        </Answered>
      </Reveal>
      <Inspector>
        <Section title={`The ${isZero ? 'annihilator' : 'Noetherian quotient'} $${name}$`}>
          <Sentence>{`The members of $N$ that send every point of $B$ ${isZero ? 'to zero' : 'into $A$'}.`}</Sentence>
          <Reveal name="Annihilator">
            {reply.answer && <About quotient={reply.answer.value} name={name} text={text} />}
          </Reveal>
        </Section>
      </Inspector>
    </>
  );
}
