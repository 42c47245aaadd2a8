import { LABEL_FORMS, labelText, LAST_LABELLED, type LabelScope } from '../../../algebra/census/label';
import { numberingOf } from '../../../algebra/census/numbering';
import { catalogueOfOrder, smallGroup } from '../../../algebra/group/catalogue';
import { limitText } from '../../../algebra/limits';
import { counted } from '../../prose/prose';
import { readInteger } from '../../text/literals';
import type { Form } from '../form';

const KIND: Record<LabelScope, string> = { all: 'near-rings', unital: 'near-rings with identity' };

const labelForm = (scope: LabelScope, summary: string, example: string): Form => ({
  name: LABEL_FORMS[scope],
  takes: 'ORDER, GROUP, K',
  summary,
  example,
  build(args) {
    const [order, group, place] = args.map((source) => readInteger(source, 1));
    if (order > LAST_LABELLED[scope])
      args[0].refuse(
        `Order ${order} is past the limit of ${limitText(LAST_LABELLED[scope])} for ${LABEL_FORMS[scope]}.` +
          (order <= LAST_LABELLED.unital ? ` Those with identity are ${LABEL_FORMS.unital}(${order}, GROUP, K).` : ''),
      );
    args[1].blame(() => smallGroup(order, group));
    const numbering = numberingOf([order, group], scope);
    const { count } = numbering;
    if (place > count)
      args[2].refuse(
        `There ${count === 1 ? 'is' : 'are'} ${counted(count, 'class', 'classes')} of ${KIND[scope]} on ` +
          `${catalogueOfOrder(order)[group - 1].name}, so none has the number ${args[2].text}.`,
      );
    const title = labelText({ scope, id: [order, group, place] });
    return { kind: 'near-ring', nearRing: numbering.nearRingAt(place), title };
  },
});

export const labelForms: Form[] = [
  labelForm(
    'all',
    `The near-ring with this permanent label: class K on SmallGroup(ORDER, GROUP), up to order ${LAST_LABELLED.all}`,
    'SmallNearRing(8,3,1316)',
  ),
  labelForm(
    'unital',
    `Class K among the near-rings with identity on SmallGroup(ORDER, GROUP), up to order ${LAST_LABELLED.unital}`,
    'SmallUnitalNearRing(16,11,700)',
  ),
];
