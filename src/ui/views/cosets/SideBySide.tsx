import { useState, type ReactNode } from 'react';
import { useWording } from '../../kit/hooks/structure';
import { ElementSet } from '../../kit/parts/Elements';
import { Prose } from '../../kit/parts/Prose';
import { cosetName, type AboutSubset } from './subset';

const AT_A_TIME = 32;

/** Each left coset beside the right coset of the same element, with the elements ringed in which they differ. */
export function SideBySide({ about }: { about: AboutSubset }): ReactNode {
  const say = useWording();
  const [shown, setShown] = useState(AT_A_TIME);
  const { left, right, transversal } = about;
  const name = (i: number, side: 'left' | 'right'): string =>
    `$${i === 0 ? 'H' : cosetName(about, say.operand(transversal[i]), side)}$`;
  return (
    <div className="scroll midway" tabIndex={0} role="region" aria-label="Left and right cosets">
      <table
        data-drawing="Left and right cosets"
        className={left.length * left[0].length <= 12 ? 'data coset-pairs few' : 'data coset-pairs'}
      >
        <thead>
          <tr>
            <th colSpan={2} scope="colgroup">
              Left cosets
            </th>
            <th scope="col">
              <span className="unseen">Equal</span>
            </th>
            <th colSpan={2} scope="colgroup">
              Right cosets
            </th>
          </tr>
        </thead>
        <tbody>
          {left.slice(0, shown).map((coset, i) => {
            const [onlyLeft, onlyRight] = [
              [coset, right[i]],
              [right[i], coset],
            ].map(([these, those]) => these.filter((x) => !those.includes(x)));
            return (
              <tr key={transversal[i]}>
                <td className="coset-name">
                  <Prose>{name(i, 'left')}</Prose>
                </td>
                <td>
                  <ElementSet elements={coset} lit={onlyLeft} />
                </td>
                <td className={onlyLeft.length > 0 ? 'relation differs' : 'relation'}>
                  {onlyLeft.length > 0 ? '≠' : '='}
                </td>
                <td className="coset-name">
                  <Prose>{name(i, 'right')}</Prose>
                </td>
                <td>
                  <ElementSet elements={right[i]} lit={onlyRight} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {shown < left.length && (
        <button className="link" onClick={() => setShown(shown * 4)}>
          {left.length - shown} more cosets
        </button>
      )}
    </div>
  );
}
