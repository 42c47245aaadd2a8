import type { ReactNode } from 'react';
import { useStructure } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { ArgumentField } from '../../panels/ArgumentField';
import { DERIVED } from './families';

export default function DerivedBuilder(): ReactNode {
  const { form, args } = useStructure();
  const { about, argument } = DERIVED[form];
  return (
    <>
      <Sentence>{about}</Sentence>
      <ArgumentField label={argument} index={0} />
      <Link to={{ of: args[0] }}>Open that {argument.toLowerCase()}</Link>
    </>
  );
}
