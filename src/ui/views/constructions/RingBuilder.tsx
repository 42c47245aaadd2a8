import { useState, type ReactNode } from 'react';
import { useAsk } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { ArgumentField, call, rebuild } from './rebuilding';

const SHAPES = [
  { value: 'matrices', label: 'All matrices' },
  { value: 'upper', label: 'Upper triangular' },
  { value: 'strictly-upper', label: 'Strictly upper triangular' },
];

function Matrices(): ReactNode {
  const { form, args, expression } = useStructure();
  const ask = useAsk();
  const [problem, setProblem] = useState<{ text?: string; over: string }>();
  async function reshape(shape: string): Promise<void> {
    const { answer, refused } = await ask('describe', [], call(shape, args));
    if (answer) rebuild(call(shape, args));
    else setProblem({ text: refused?.error, over: expression });
  }
  return (
    <>
      <Select label="Shape" stacked value={form} options={SHAPES} onChange={(shape) => void reshape(shape)} />
      {problem?.over === expression && (
        <p className="problem" role="alert">
          {problem.text}
        </p>
      )}
      <ArgumentField label="Rows" index={0} />
      <ArgumentField label="Ring of entries" index={1} />
      <Sentence className="hint">A matrix is written row by row, as in $[1 0; 0 1]$.</Sentence>
    </>
  );
}

export default function RingBuilder(): ReactNode {
  const { form, names } = useStructure();
  if (form === 'Zmod') return <ArgumentField label="Modulus" index={0} />;
  if (form !== 'GF') return <Matrices />;
  return (
    <>
      <ArgumentField label="Order, a power of a prime" index={0} />
      {names.includes('t') && (
        <Sentence className="hint">The elements are polynomials in a primitive element $t$.</Sentence>
      )}
    </>
  );
}
