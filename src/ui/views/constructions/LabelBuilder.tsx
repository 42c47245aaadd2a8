import { useState, type ReactNode } from 'react';
import { LABEL_FORMS, labelText, LAST_LABELLED, type LabelScope } from '../../../algebra/census/label';
import { useAnswer, useAsk } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Segmented } from '../../kit/parts/Segmented';
import { Select } from '../../kit/parts/Select';
import { PartField, rebuild } from './rebuilding';

/** The three numbers of a label, each chosen by what it means. */
export default function LabelBuilder(): ReactNode {
  const { form, args, expression } = useStructure();
  const ask = useAsk();
  const [problem, setProblem] = useState<{ at: string; error: string }>();
  const scope = form === LABEL_FORMS.all ? 'all' : 'unital';
  const [order, number, place] = args.map((arg) => Number(arg.normalize('NFKC')));
  const groups = useAnswer('labelled-groups', [], { of: '' }).answer?.value ?? [];
  const group = groups.find(({ id }) => id[0] === order && id[1] === number);
  const list = scope === 'all' ? 'labelled-near-rings' : 'labelled-unital-near-rings';
  const count = Number(useAnswer('count', [list], { of: `SmallGroup(${order},${number})` }).answer?.value ?? place);
  const at = (k: number): string => labelText({ scope, id: [order, number, k] });

  async function openFirst(among: LabelScope, [n, g]: readonly number[]): Promise<void> {
    const first = labelText({ scope: among, id: [n, g, 1] });
    const { refused } = await ask('describe', [], first);
    if (refused) setProblem({ at: expression, error: refused.error });
    else rebuild(first);
  }

  return (
    <>
      <Segmented<LabelScope>
        label="Numbered among"
        value={scope}
        onChange={(among) => void openFirst(among, order > LAST_LABELLED[among] ? [8, 3] : [order, number])}
        options={[
          { value: 'all', label: 'All' },
          { value: 'unital', label: 'With identity' },
        ]}
      />
      <Select
        label="Additive group"
        stacked
        value={`${order},${number}`}
        options={groups
          .filter(({ id }) => id[0] <= LAST_LABELLED[scope])
          .map(({ id, name }) => ({ value: id.join(), label: `${name} (${id.join(', ')})`, group: `Order ${id[0]}` }))}
        onChange={(id) => void openFirst(scope, id.split(',').map(Number))}
      />
      {problem?.at === expression && (
        <p className="problem" role="alert">
          {problem.error}
        </p>
      )}
      <PartField
        label={`Class, from 1 to ${count.toLocaleString('en')}`}
        value={String(place)}
        expressionWith={(text) => `${form}(${order},${number},${text})`}
      />
      <div className="buttons">
        <button disabled={place === 1} onClick={() => rebuild(at(place - 1))}>
          Previous class
        </button>
        <button disabled={place >= count} onClick={() => rebuild(at(place + 1))}>
          Next class
        </button>
      </div>
      {group && (
        <Link to={{ of: group.expression, view: 'census', scope: scope === 'all' ? undefined : scope, show: 'table' }}>
          All classes on this group
        </Link>
      )}
    </>
  );
}
