import { useState, type ReactNode } from 'react';
import { counted } from '../../language/prose/prose';
import { currentScreen, open } from '../../state/screen';
import { useAnswer, useAsk } from '../kit/hooks/answers';
import { groupExpression, useStructure, type Description } from '../kit/hooks/structure';
import { ElementSet } from '../kit/parts/Elements';
import { Guard } from '../kit/parts/Guard';
import { Section } from '../kit/parts/Inspector';
import { Link } from '../kit/parts/Link';
import { MathText } from '../kit/parts/Prose';
import { Select } from '../kit/parts/Select';
import { declared, viewsOf } from '../kit/manifest';
import { onDemand } from '../kit/on-demand';

const Naming = onDemand(() => import('../panels/Naming'));

/** For a structure with no controls of its own: what it was made from, and its elements. */
function Origin(): ReactNode {
  const { args, names } = useStructure();
  const source = useAnswer('describe', /^[A-Za-z]/.test(args[0] ?? '') ? [] : null, { of: args[0] }).answer?.value;
  return (
    <>
      {source && (
        <p>
          Made from{' '}
          <Link to={{ of: source.expression }}>
            <MathText>{source.title}</MathText>
          </Link>
        </p>
      )}
      <Section title={counted(names.length, 'element')}>
        <ElementSet elements={[...names.keys()]} />
      </Section>
    </>
  );
}

export function BuilderPanel(): ReactNode {
  const structure = useStructure();
  const ask = useAsk();
  const [problem, setProblem] = useState<{ text: string; structure: Description }>();
  const builders = declared('builders');
  const current = builders.find((builder) => builder.suits(structure));

  async function choose(title: string): Promise<void> {
    const of = builders.find((builder) => builder.title === title)!.start(groupExpression(structure), structure);
    const { answer, refused, failure } = await ask('describe', [], of);
    const { view } = currentScreen();
    if (answer) open({ of, view: viewsOf(answer.value).some(({ name }) => name === view) ? view : undefined });
    else setProblem({ text: refused?.error ?? failure ?? '', structure });
  }

  const options = builders.map(({ title, group }) => ({ value: title, label: title, group }));
  return (
    <>
      <Select
        label="Kind"
        stacked
        value={current?.title ?? ''}
        options={current ? options : [{ value: '', label: 'As in the expression', disabled: true }, ...options]}
        onChange={(title) => void choose(title)}
      />
      {problem?.structure === structure && (
        <p className="problem" role="alert">
          {problem.text}
        </p>
      )}
      <Guard resetOn={structure}>{current?.Component ? <current.Component /> : <Origin />}</Guard>
      {(structure.namesMaps || structure.group?.usuallyMultiplied) && (
        <Guard resetOn={structure}>
          <Naming />
        </Guard>
      )}
    </>
  );
}
