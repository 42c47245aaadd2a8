import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useNarrow } from '../../kit/hooks/narrow';
import { useStructure } from '../../kit/hooks/structure';
import { Fact, Facts, ReplyFact, YesNo } from '../../kit/parts/Facts';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';

/** Opens the N-subgroup, or the quotient by the N-normal subgroup, with these elements. */
export function OpenSection({
  form,
  elements,
  children,
}: {
  form: 'on-subgroup' | 'on-quotient';
  elements: readonly number[];
  children: string;
}): ReactNode {
  return (
    <Link className="button" to={{ of: `${form}(${useStructure().expression}, [${elements}])`, view: 'generators' }}>
      <Prose>{children}</Prose>
    </Link>
  );
}

/** Whether the subgroup that a subset generates is an N-subgroup and is N-normal, with what can then be opened. */
export function SubgroupFacts({
  subset,
  children,
}: {
  subset: readonly number[];
  children?: (elements: number[], normal: boolean) => ReactNode;
}): ReactNode {
  // A phone has room for one verdict under the picture.
  const narrow = useNarrow();
  const elements = useAnswer('span', [subset]).answer?.value;
  const invariant = useAnswer('is-n-subgroup', elements ? [elements] : null);
  const normal = useAnswer('is-n-normal', elements ? [elements] : null);
  // Without a "Show" button, which would replace the selection that these facts are about.
  const row = (label: string, reply: typeof invariant | typeof normal): ReactNode =>
    reply.answer ? (
      <Fact label={label} reason={reply.answer.reason}>
        <YesNo value={reply.answer.value} />
      </Fact>
    ) : (
      <ReplyFact label={label} reply={reply as typeof invariant} />
    );
  return (
    <>
      <Facts>
        {!narrow && row('$N$-subgroup', invariant)}
        {row('$N$-normal', normal)}
        {narrow && row('$N$-subgroup', invariant)}
      </Facts>
      {elements && normal.answer && (
        <div className="buttons">
          {children?.(elements, normal.answer.value)}
          {invariant.answer?.value && (
            <OpenSection form="on-subgroup" elements={elements}>
              Open as an $N$-group
            </OpenSection>
          )}
        </div>
      )}
    </>
  );
}
