import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { MapChoice, PointChoice, useGeneratorText, useMap } from '../../panels/MapChoice';
import { usePoint } from '../../panels/algorithm-input';
import { TablePicture } from '../../panels/TablePicture';
import './n-group.css';

/** Δf and Δ²f as tables, and the rules of section 4 worked on the chosen cell. */
export default function DifferencesView(): ReactNode {
  const { names, multipliers } = useStructure();
  const say = useWording();
  const generator = useGeneratorText();
  const [[fText, setF], [gText, setG]] = [useParam('f', generator(0)), useParam('g', generator(1))];
  const [f, g] = [useMap(fText), useMap(gText)];
  const [[x, setX], [a, setA], [b, setB]] = [usePoint('x'), usePoint('a', 1), usePoint('b', 0, 2)];
  const first = useKept(useAnswer('difference', f.argument === undefined ? null : [f.argument]));
  const second = useKept(useAnswer('second-difference', f.argument === undefined ? null : [f.argument, x]));
  const rules = useKept(
    useAnswer(
      'difference-rules',
      f.argument === undefined || g.argument === undefined ? null : [f.argument, g.argument, x, a, b],
    ),
  );
  const pick = (rowName: string) => (_: number, cell?: [number, number]) =>
    cell && change({ [rowName]: String(cell[0]), a: String(cell[1]) });
  return (
    <>
      <div className="toolbar">
        <MapChoice name="f" text={fText} onChange={setF} />
        <PointChoice name="x" value={x} onChange={setX} />
        <PointChoice name="a" value={a} onChange={setA} />
        <PointChoice name="b" value={b} onChange={setB} />
      </div>
      <Status reply={f.reply} />
      <div className="pictures">
        <Answered reply={first}>
          {({ value }) => (
            <TablePicture
              title="$Δf(x)(a)$"
              note="rows $x$, columns $a$"
              rows={value}
              names={names}
              symbol="Δ"
              marked={[[x, a]]}
              zoomParam="zoom"
              readout={(row, column, entry) => `$${say.at(say.at('Δf', row), column)} = ${say.element(entry)}$`}
              onPick={pick('x')}
            />
          )}
        </Answered>
        <Answered reply={second}>
          {({ value }) => (
            <TablePicture
              title={`$${say.at('Δ²f', x)}(b)(a)$`}
              note="rows $b$, columns $a$"
              rows={value}
              names={names}
              symbol="Δ²"
              marked={[[b, a]]}
              zoomParam="zoom-second"
              readout={(row, column, entry) =>
                `$${say.at(say.at(say.at('Δ²f', x), row), column)} = ${say.element(entry)}$`
              }
              onPick={pick('b')}
            />
          )}
        </Answered>
      </div>
      <Sentence className="hint">
        {`$Δf(x)(a) = −f(x) + f(x + a)$ and $Δ²f(x)(b)(a) = −Δf(x)(a) + Δf(x + b)(a)$. ${multipliers ? `Here $f(x)$ is the product $${say.times('f', 'x')}$. ` : ''}${first.answer?.reason ?? ''}`}
      </Sentence>
      <Inspector>
        <Section title="The rules, on your values">
          <MapChoice name="g" text={gText} onChange={setG} />
          <Status reply={g.reply} />
        </Section>
        <Answered reply={rules}>
          {({ value }) =>
            value.map(({ name, statement, sides, values }) => (
              <section key={name} className="rule" aria-label={name}>
                <h3>
                  {name}
                  <span className="hint">
                    holds: <YesNo value={values[0] === values[1]} />
                  </span>
                </h3>
                {[statement, ...sides].map((line, i) => (
                  <p key={i} className={i > 0 ? 'hint worked' : undefined}>
                    <Prose>{`$${line}$`}</Prose>
                  </p>
                ))}
              </section>
            ))
          }
        </Answered>
      </Inspector>
    </>
  );
}
