import type { ReactNode } from 'react';
import { currentScreen, open } from '../../../state/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { ArgumentField } from '../../panels/ArgumentField';
import { FAMILIES } from './families';

const familyOf = (form: string): (typeof FAMILIES)[number] => FAMILIES.find((family) => family.form === form)!;

export default function FamilyBuilder(): ReactNode {
  const { form } = useStructure();
  const { law, numbers } = familyOf(form);
  return (
    <>
      <Select
        label="Family"
        stacked
        value={form}
        options={FAMILIES.map((family) => ({ value: family.form, label: family.title }))}
        onChange={(next) =>
          open({ of: `${next}(${Object.values(familyOf(next).numbers).join(', ')})`, view: currentScreen().view })
        }
      />
      {Object.keys(numbers).map((label, index) => (
        <ArgumentField key={form + label} label={label} index={index} />
      ))}
      <Sentence className="hint">{law}</Sentence>
    </>
  );
}
