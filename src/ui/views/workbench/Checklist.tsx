import type { ReactNode } from 'react';
import type { Check } from '../../../questions/table/checklist';
import { YesNo } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Reveal } from '../../kit/parts/Reveal';

export const CheckMark = ({ check: { verdict } }: { check: Check }): ReactNode =>
  verdict === 'open' ? <span className="undecided">open</span> : <YesNo value={verdict === 'holds'} />;

/** Of a pair of tables, both have some of the checks. */
export const fullTitle = ({ check, section, title }: Check): string =>
  /^(plus|times)-/.test(check) ? `${section}: ${title.toLowerCase()}` : title;

/** The failure to show before one is picked: what keeps the table from being the next richer structure. */
export function firstObstacle(checks: readonly Check[]): Check | undefined {
  const failing = (name: string): Check | undefined =>
    checks.find(({ check, verdict }) => check === name && verdict === 'fails');
  const neitherSide = failing('left-near-ring') && failing('right-near-ring');
  return neitherSide ?? ['group', 'commutative', 'ring', 'field'].map(failing).find(Boolean);
}

interface Props {
  checks: readonly Check[];
  shown?: Check;
  onPick(check: Check): void;
}

export function Checklist({ checks, shown, onPick }: Props): ReactNode {
  return [...new Set(checks.map(({ section }) => section))].map((section) => (
    <Section key={section} title={section}>
      <ul className={checks.length > 12 ? 'checklist long' : 'checklist'}>
        {checks
          .filter((check) => check.section === section)
          .map((check) => (
            <li key={check.check} data-check={check.check}>
              <button className="bare" aria-pressed={check === shown} onClick={() => onPick(check)}>
                {check.title}
              </button>
              <Reveal name={fullTitle(check)}>
                <CheckMark check={check} />
              </Reveal>
            </li>
          ))}
      </ul>
    </Section>
  ));
}
