import { useEffect, type ReactNode } from 'react';
import { change, currentScreen } from '../../../state/screen';
import { declared, type OverviewPart } from '../../kit/manifest';
import { useScreen } from '../../kit/hooks/screen';
import { isMaps, isNearRing, useStructure } from '../../kit/hooks/structure';
import { Guard } from '../../kit/parts/Guard';
import { Section } from '../../kit/parts/Inspector';
import { MathText, Prose } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Tables } from '../../panels/Tables';
import { Portrait } from './Portrait';

const PARTS: { value: OverviewPart; label: string }[] = [
  { value: 'itself', label: '$N$ itself' },
  { value: 'action', label: 'Its action' },
];

/** The facts of the action, by their labels. A link may ask `why` of one without naming its part. */
const OF_THE_ACTION = /N-|^(Congruences|Monogenic|Strongly monogenic|Type|Tame|Compatible)$/;

/** Says what N and Γ stand for, in this view and the others. */
function Letters(): ReactNode {
  const structure = useStructure();
  return (
    <p className="hint">
      <Prose>
        {isMaps(structure)
          ? 'This near-ring $N$ consists of maps on the group $Γ$ = '
          : 'This near-ring $N$ acts by multiplication on its own group $Γ$ = '}
      </Prose>
      <MathText>{structure.group!.title}</MathText>.
    </p>
  );
}

/** One screen of facts about the structure, beside a picture in which their witnesses light up. */
export default function Overview(): ReactNode {
  const structure = useStructure();
  const { about, why = '' } = useScreen();
  const sections = declared('sections').filter(({ suits }) => suits(structure));
  const inPart = (wanted: OverviewPart): typeof sections => sections.filter(({ part = 'itself' }) => part === wanted);
  const parts = PARTS.filter(({ value }) => inPart(value).length > 0);
  const wanted = about ?? (OF_THE_ACTION.test(why) ? 'action' : 'itself');
  const part = parts.find(({ value }) => value === wanted)?.value ?? 'itself';
  // Once the link names the part, closing that reason does not leave it.
  useEffect(() => {
    if (!about && part !== 'itself' && why === currentScreen().why) change({ about: part }, 'replace');
  }, [about, part, why]);
  return (
    <div className="overview">
      <div className="overview-head">
        <h2 className="title">
          <MathText>{structure.title}</MathText>
        </h2>
        {parts.length > 1 && (
          <div className="toolbar">
            <Segmented
              label="About"
              value={part}
              options={parts}
              onChange={(next) => change({ about: next === 'itself' ? undefined : next, why: undefined })}
            />
          </div>
        )}
      </div>
      <div className="overview-text">
        {(isMaps(structure) || (isNearRing(structure) && part === 'action')) && <Letters />}
        {inPart(part).map(({ title, Component }) => (
          <Section key={title} title={title}>
            <Guard resetOn={structure}>
              <Component />
            </Guard>
          </Section>
        ))}
      </div>
      <div className="overview-picture">{part === 'action' ? <Tables only="times" /> : <Portrait />}</div>
    </div>
  );
}
