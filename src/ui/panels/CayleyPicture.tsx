import type { ReactNode } from 'react';
import { listed, type Prose } from '../../language/prose/prose';
import { CayleyGraph } from '../kit/drawings/CayleyGraph';
import { useAnswer } from '../kit/hooks/answers';
import { useSelection } from '../kit/hooks/selection';
import { useStructure, useWording } from '../kit/hooks/structure';
import { Answered } from '../kit/parts/Answered';
import { Reason } from '../kit/parts/Reason';
import { useSelectedPoints } from './algorithm-input';

interface Props {
  /** Each name is a formula. */
  maps: { name: Prose; values: readonly number[] }[];
  preface?: Prose;
}

/** The Cayley graph of the group on screen with some maps laid over it. The sentence reads it at a selected element. */
export function CayleyPicture({ maps, preface = '' }: Props): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const [selection, select] = useSelection();
  const [x] = useSelectedPoints();
  return (
    <Answered reply={useAnswer('cayley-picture')}>
      {({ value: graph }) => {
        const coloured = listed(maps.map(({ name }) => `$${name}$`));
        const sums = (at: number): Prose[] =>
          graph.edges.map(
            ({ generator, targets }) =>
              `$${say.operand(at)} + ${say.operand(generator)} = ${say.element(targets[at])}$`,
          );
        const images = (at: number): Prose[] =>
          maps.map(({ name, values }) => `$${say.at(name, at)} = ${say.element(values[at])}$`);
        const says =
          x === undefined || names.length === 1
            ? `The grey edges are the group: each adds a generator on the right${graph.edges.some(({ involution }) => involution) ? ', and one without a head leads both ways' : ''}.${coloured && ` The coloured arrows show where ${coloured} ${maps.length > 1 ? 'send' : 'sends'} each element.`} Pick an element to follow it.`
            : `The grey edges from $${say.element(x)}$ say ${listed(sums(x))}.${coloured && ` In colour, ${listed(images(x))}.`}`;
        return (
          <Reason says={preface + says}>
            <CayleyGraph
              name="Cayley graph"
              names={names}
              graph={graph}
              maps={maps.map(({ name, values }) => ({ name: `$${name}$`, values }))}
              lit={selection}
              onPick={(y) => select(selection.length === 1 && selection[0] === y ? [] : [y])}
            />
          </Reason>
        );
      }}
    </Answered>
  );
}
