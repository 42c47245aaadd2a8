import { Fragment, type ReactNode } from 'react';
import { counted, type Prose as ProseText } from '../../../language/prose/prose';
import { sizeText } from '../../../language/prose/sizes';
import type { Anatomy } from '../../../questions/untabulated/anatomy';
import type { Size } from '../../../questions/untabulated/any-size';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { Answered } from '../../kit/parts/Answered';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import './structure.css';

export const written = ({ size, factors }: Size): ProseText => sizeText(size, factors);

const elementsIn = (size: Size): ProseText => (size.size === '1' ? '1 element' : `$${written(size)}$ elements`);

/** A term of a series, as a line across its tower. */
function Floor({ name, note }: { name: ProseText; note?: ProseText }): ReactNode {
  return (
    <li className="floor">
      <span className="floor-name">
        <Prose>{`$${name}$`}</Prose>
      </span>
      {note && (
        <span className="floor-size">
          <Prose>{note}</Prose>
        </span>
      )}
    </li>
  );
}

function typeWords({ type, ofZeroPart }: Anatomy['series'][number]): ProseText {
  const words = type === null ? 'not monogenic' : `type ${type}`;
  return ofZeroPart ? `${words} for $N_0$` : words;
}

function SeriesTower({ series }: Anatomy): ReactNode {
  return (
    <div className="tower">
      <p className="tower-title">
        <Prose>A series of $Γ$</Prose>
      </p>
      <ol className="floors">
        {series.map((factor, i) => (
          <Fragment key={i}>
            <Floor name={i === 0 ? `Γ ≅ ${factor.term}` : factor.term} note={counted(factor.top.length, 'element')} />
            <li className={`storey type-${factor.type}`}>
              <span className="storey-line">
                <Link to={{ of: factor.expression, about: 'action' }} className="storey-name">
                  <Prose>{`$${factor.name}$`}</Prose>
                </Link>
                <span className="storey-note">
                  <Prose>{typeWords(factor)}</Prose>
                </span>
              </span>
            </li>
          </Fragment>
        ))}
        <Floor name={series.length === 0 ? 'Γ = 0' : '0'} />
      </ol>
    </div>
  );
}

function Product({ parts, isDirect, radicals: [{ index }] }: Anatomy): ReactNode {
  return (
    <li className="storey type-2 product">
      <span className="storey-line">
        <span className="storey-name">
          <Prose>{`$N/J_2 ${isDirect ? '≅' : '<'}$`}</Prose>
        </span>
        {parts.map((part, i) => (
          <Fragment key={i}>
            {i > 0 && <span className="storey-name">×</span>}
            <Link to={{ of: part.expression }} className="storey-name part">
              <Prose>{`$${part.name}$`}</Prose>
            </Link>
          </Fragment>
        ))}
      </span>
      <span className="storey-note">
        <Prose>{`${isDirect ? '' : 'a subdirect product with '}${elementsIn(index)}`}</Prose>
      </span>
    </li>
  );
}

/** What lies between a radical and the term above it. */
const BETWEEN = {
  '1': { type: 1, words: 'acts on an $N$-group of type 1' },
  '1/2': { type: 0, words: 'moves a generator of an $N$-group of type 0' },
  '0': { type: 0, words: 'moves only other points of those of type 0' },
};

function RadicalTower(anatomy: Anatomy): ReactNode {
  const { whole, radicals, isZeroSymmetric } = anatomy;
  // Equal terms share a floor.
  const floors = [{ names: ['N'], size: whole, reachedBy: undefined as (typeof radicals)[number] | undefined }];
  for (const radical of radicals)
    if (radical.index.size === '1') floors.at(-1)!.names.push(`J_{${radical.name}}`);
    else floors.push({ names: [`J_{${radical.name}}`], size: radical, reachedBy: radical });
  const endsInZero = floors.at(-1)!.size.size === '1';
  if (endsInZero) floors.at(-1)!.names.push('0');
  return (
    <div className="tower wide">
      <p className="tower-title">
        <Prose>$N$ over its radicals</Prose>
      </p>
      <ol className="floors">
        {floors.map(({ names, size, reachedBy }, i) => (
          <Fragment key={i}>
            {reachedBy?.name === '2' && <Product {...anatomy} />}
            {reachedBy && reachedBy.name !== '2' && (
              <li className={`storey type-${BETWEEN[reachedBy.name].type}`}>
                <span className="storey-note">
                  <Prose>{`index $${written(reachedBy.index)}$: ${BETWEEN[reachedBy.name].words}`}</Prose>
                </span>
              </li>
            )}
            <Floor name={names.join(' = ')} note={size.size === '1' ? undefined : elementsIn(size)} />
          </Fragment>
        ))}
        {!endsInZero && (
          <>
            <li className="storey type-null">
              <span className="storey-note">
                <Prose>{isZeroSymmetric ? 'nilpotent' : 'zero on every $N$-group of type 0'}</Prose>
              </span>
            </li>
            <Floor name="0" />
          </>
        )}
      </ol>
    </div>
  );
}

/** The near-ring on screen at a glance: a series of Γ with each factor's type, beside N over its radicals. */
export default function StructurePicture(): ReactNode {
  return (
    <Reveal name="the structure">
      <Answered reply={useKept(useAnswer('structure'))}>
        {({ value }) => (
          <figure className="structure" data-drawing="Structure of N" aria-label="Structure of N">
            <SeriesTower {...value} />
            <RadicalTower {...value} />
          </figure>
        )}
      </Answered>
    </Reveal>
  );
}
