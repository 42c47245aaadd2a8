import type { ReactNode } from 'react';
import { useAnswer } from '../hooks/answers';
import { SelectionParam } from '../hooks/selection';
import { StructureContext } from '../hooks/structure';
import { Answered } from './Answered';

interface Props {
  expression: string;
  /** The parameter for the selection inside, where the elements are not those of the structure on screen. */
  selection?: string;
  children: ReactNode;
}

/** Makes its children be about another structure: their questions, names and colours are that one's. */
export function Of({ expression, selection = 'select', children }: Props): ReactNode {
  return (
    <Answered reply={useAnswer('describe', [], { of: expression })}>
      {({ value }) => (
        <StructureContext value={value}>
          <SelectionParam value={selection}>{children}</SelectionParam>
        </StructureContext>
      )}
    </Answered>
  );
}
