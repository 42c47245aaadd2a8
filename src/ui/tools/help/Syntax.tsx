import type { ReactNode } from 'react';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { EXAMPLES } from './examples';

export function Syntax(): ReactNode {
  return (
    <>
      <p>The box at the top takes expressions like these, and the builder writes them for you. Click one to open it.</p>
      {Object.entries(EXAMPLES).map(([heading, rows]) => (
        <Section key={heading} title={heading}>
          <dl className="help-rows">
            {rows.map(([expressions, are]) => (
              <div key={are}>
                <dt>
                  {expressions.map((of) => (
                    <Link key={of} to={{ of }} className="code">
                      {of}
                    </Link>
                  ))}
                </dt>
                <dd>
                  <Prose>{are}</Prose>
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      ))}
    </>
  );
}
