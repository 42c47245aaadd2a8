import type { ReactNode } from 'react';
import { useAnswer } from '../../../kit/hooks/answers';
import { useParam } from '../../../kit/hooks/screen';
import { Answered } from '../../../kit/parts/Answered';
import { BigNumber } from '../../../kit/parts/BigNumber';
import { Certainty } from '../../../kit/parts/Certainty';
import { Inspector, Section } from '../../../kit/parts/Inspector';
import { Sentence } from '../../../kit/parts/Prose';
import { Reveal } from '../../../kit/parts/Reveal';
import { Segmented } from '../../../kit/parts/Segmented';
import { MapTable } from '../../../panels/MapTable';
import { numberedMaps } from './Members';

/** How many members of a near-ring without tables are of one special kind, with a few of them. */
export function Elements(): ReactNode {
  const [name, choose] = useParam('kind', 'idempotent');
  const kinds = useAnswer('definitions-of-elements', [], { of: '' }).answer?.value;
  const chosen = kinds?.find(({ kind }) => kind === name) ?? kinds?.[0];
  const reply = useAnswer('members-of-kind', chosen ? [chosen.kind] : null);
  if (!kinds || !chosen) return <span aria-busy hidden />;
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Kind of element"
          value={chosen.kind}
          onChange={choose}
          options={kinds.map(({ kind, label }) => ({ value: kind, label }))}
        />
      </div>
      <Reveal name={chosen.kind}>
        <Answered reply={reply}>
          {({ value: { count, examples }, certainty }) => (
            <div className="stack members">
              {count ? (
                <p className="headline" role="status">
                  <BigNumber value={count.size} factors={count.factors} /> {count.size === '1' ? 'member' : 'members'}{' '}
                  <Certainty of={certainty} />
                </p>
              ) : (
                <Sentence className="note">
                  {
                    'How many there are is undecided: $N$ has more than the $2^{20}$ members that can be walked through.'
                  }
                </Sentence>
              )}
              {examples.length > 0 && <p className="hint">Among them:</p>}
              {examples.length > 0 && (
                <MapTable
                  label="Some of the members"
                  rows={numberedMaps('g', examples).map(([name, values]) => ({ name: `$${name}$`, values }))}
                />
              )}
            </div>
          )}
        </Answered>
      </Reveal>
      <Inspector>
        <Section title={chosen.label}>
          <Sentence>{`The elements $a$ with ${chosen.definition}.`}</Sentence>
          <Sentence className="hint">
            $N$ is too large for a table, so each member is shown as the map that it is.
          </Sentence>
        </Section>
      </Inspector>
    </>
  );
}
