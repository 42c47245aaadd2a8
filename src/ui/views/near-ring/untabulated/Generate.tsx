import { useMemo, type ReactNode } from 'react';
import { subscript } from '../../../../algebra/sub-and-superscripts';
import { useAnswer, useAnswers, useAsk, useKept } from '../../../kit/hooks/answers';
import { useParam } from '../../../kit/hooks/screen';
import { useStructure, useWording } from '../../../kit/hooks/structure';
import { Answered, Status } from '../../../kit/parts/Answered';
import { Facts, ReplyFact } from '../../../kit/parts/Facts';
import { Inspector, Section } from '../../../kit/parts/Inspector';
import { Link } from '../../../kit/parts/Link';
import { Prose } from '../../../kit/parts/Prose';
import { Reveal } from '../../../kit/parts/Reveal';
import { MapChoice, MapChoices, MOST_MAPS, useMap } from '../../../panels/MapChoice';
import { CosetsLink, IdealFacts } from './IdealFacts';
import { Levels } from './Levels';
import { Members, numberedMaps } from './Members';

function Membership({ members }: { members: number[][] }): ReactNode {
  const [text, setText] = useParam('test', 'f1');
  const { values, reply: read } = useMap(text);
  const args = values ? [members, values] : null;
  const [inIdeal, inLeft] = [useAnswer('in-generated-ideal', args), useAnswer('in-generated-left-ideal', args)];
  return (
    <Section title="Do they hold a member $h$?">
      <MapChoice name="h" text={text} onChange={setText} />
      {!values || inIdeal.refused ? (
        <Status reply={values ? inIdeal : read} />
      ) : (
        <Facts folded>
          <ReplyFact label="$h ∈ I$" reply={inIdeal} />
          <ReplyFact label="$h ∈ L$" reply={inLeft} />
        </Facts>
      )}
    </Section>
  );
}

function Generated({ members }: { members: number[][] }): ReactNode {
  const { expression } = useStructure();
  const say = useWording();
  const list = JSON.stringify(members);
  const generate = members.length === 1 ? '$g$ generates' : 'they generate';
  return (
    <Answered reply={useKept(useAnswer('about-generated-ideals', [members]))}>
      {({ value: { levels, left, ideal } }) => (
        <Reveal name="Generated ideal">
          <Levels
            levels={levels}
            parts={[
              ['L', left.levels],
              ['I', ideal.levels],
            ]}
          />
          <Inspector>
            <Section title={`The ideal $I$ that ${generate}`}>
              <IdealFacts ideal={ideal} reason={ideal.reason} />
              <Link to={{ of: `quotient(${expression}, ${list})` }}>
                <Prose>Open the quotient $N/I$</Prose>
              </Link>
            </Section>
            <Section title={`The ${say.side('left')} ideal $L$ that ${generate}`}>
              <IdealFacts ideal={left} letter="L" reason={left.reason} />
              <CosetsLink index={left.index.size} leftIdeal={list} />
            </Section>
            <Membership members={members} />
          </Inspector>
        </Reveal>
      )}
    </Answered>
  );
}

function GeneratedBy({ first }: { first: number[] }): ReactNode {
  const ask = useAsk();
  const [text, setText] = useParam('member', `[${first}]`);
  const texts = text.split(';', MOST_MAPS);
  const set = (next: string[]): void => setText(next.join(';'));
  const read = useAnswers(
    'read-action',
    texts.map((one) => ({ args: [JSON.stringify(one)] })),
  );
  const unread = read.find(({ answer }) => !answer);
  const maps = useMemo(() => read.flatMap(({ answer }) => (answer ? [answer.value] : [])), [read]);
  const reply = useKept<number[][]>({ ...(unread ?? read[0]), answer: unread ? undefined : maps, interim: undefined });
  async function draw(): Promise<void> {
    const { answer } = await ask('random-member', [Math.floor(Math.random() * 2 ** 30)]);
    if (answer) set(texts.with(-1, `[${answer.value}]`));
  }
  return (
    <>
      <div className="toolbar">
        <MapChoices
          name={(i) => (texts.length > 1 ? `g${subscript(i + 1)}` : 'g')}
          texts={texts}
          drawn
          onChange={set}
        />
        <button onClick={draw}>Random member</button>
      </div>
      <Answered reply={reply}>
        {(members) => (
          <>
            <Members maps={numberedMaps('g', members)} onChange={(i, values) => set(texts.with(i, `[${values}]`))} />
            <Generated members={members} />
          </>
        )}
      </Answered>
    </>
  );
}

/** The left ideal and the ideal that some members generate, in a near-ring without tables. */
export function Generate(): ReactNode {
  return <Answered reply={useAnswer('sparse-member')}>{({ value }) => <GeneratedBy first={value} />}</Answered>;
}
