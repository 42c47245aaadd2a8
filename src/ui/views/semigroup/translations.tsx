import type { ReactNode } from 'react';
import type { Side } from '../../../algebra/semigroup/conditions';
import type { TranslationKind } from '../../../questions/semigroup/translations';
import { change } from '../../../state/screen';
import { Arrows } from '../../kit/drawings/Arrows';
import { useChoice } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { Prose } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';

export const LETTERS = { left: 'λ', right: 'ρ' };

export const sidesOf = (kind: TranslationKind): Side[] => (kind === 'linked' ? ['left', 'right'] : [kind]);

/** Which translations the link asks for, and the control that changes it. */
export function useKind(): [TranslationKind, ReactNode] {
  const [kind] = useChoice('maps', ['linked', 'left', 'right'] as const);
  const control = (
    <Segmented
      label="Translations"
      value={kind}
      onChange={(value) => change({ maps: value === 'linked' ? undefined : value, item: undefined, step: undefined })}
      options={[
        { value: 'left', label: 'Left' },
        { value: 'right', label: 'Right' },
        { value: 'linked', label: 'Linked pairs' },
      ]}
    />
  );
  return [kind, control];
}

interface Props {
  side: Side;
  values: readonly (number | null)[];
  /** Prose after the name. */
  remark?: string;
  lit?: readonly number[];
}

export function TranslationPicture({ side, values, remark = '', lit }: Props): ReactNode {
  const { names } = useStructure();
  const [selection] = useSelection();
  const title = `${side === 'left' ? 'Left' : 'Right'} translation`;
  return (
    <div className="picture">
      <div className="picture-head">
        <h2>
          <Prose>{`${title} $${LETTERS[side]}$`}</Prose>
        </h2>
        <span className="count">
          <Prose>{remark}</Prose>
        </span>
      </div>
      <Arrows label={title} values={values.map((value) => value ?? -1)} names={names} lit={lit ?? selection} />
    </div>
  );
}
