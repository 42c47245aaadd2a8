import type { ReactNode } from 'react';
import { SizeLine } from '../../panels/Size';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { ElementPicker } from '../../kit/parts/ElementPicker';
import { ElementSet } from '../../kit/parts/Elements';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { call, rebuild } from './rebuilding';

/** E(Γ, H), with the subgroup H grown by one element at a time. */
export default function RestrictedBuilder(): ReactNode {
  const { form, args } = useStructure();
  const [group, subset] = args;
  const image = useAnswer('span', [subset], { of: group }).answer?.value;
  const into = (generators: string): void => rebuild(call(form, [group, `[${generators}]`]));
  const given = subset.slice(1, -1).trim();
  return (
    <>
      <GroupPicker value={group} onChange={(next) => rebuild(call(form, [next, '[]']))} />
      <Sentence>The subgroup $H$:</Sentence>
      {image && <ElementSet elements={image} />}
      <div className="buttons">
        <ElementPicker
          label="Add an element"
          face="Add an element"
          value={-1}
          onChange={(x) => into(given ? `${given}, ${x}` : String(x))}
        />
        <button className="quiet" disabled={!given} onClick={() => into('')}>
          Clear
        </button>
      </div>
      <SizeLine />
      <Sentence className="hint">The sums of the endomorphisms of $Γ$ whose values all lie in $H$.</Sentence>
      <Link to={{ of: call('E', [group]) }}>
        <Prose>Open $E(Γ)$</Prose>
      </Link>
    </>
  );
}
