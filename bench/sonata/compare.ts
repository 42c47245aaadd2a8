import { lazy } from '../../src/algebra/lazy';
import { evaluate, forgetStructures } from '../../src/language/expression/evaluate';
import { valueOf, type Figure } from '../figure';
import { duration, type Measurement } from '../measure';
import { askSonata, sonataVersion } from './gap';
import { TOPICS, WITHOUT_TABLES, type Comparison } from './questions';
import { sonataScript } from './script';

const LEAST_RATIO = 3;
const MEAN_RATIO = 50;
const MEAN_WITHOUT_TABLES = 300;
const DEFAULT_SECONDS = 60;

const COMPARISONS = Object.entries(TOPICS).flatMap(([topic, list]) =>
  list.map((comparison) => ({ topic, ...comparison })),
);

const WARM_UP_RUNS = 300;
const WARM_UP_MS = 2000;

/** The app's side. Like SONATA, it is given the group or the tables, and has to build a near-ring of maps. */
function figureOf({ of, ask }: Comparison, warm: boolean): Figure {
  function fresh(): () => void {
    const { kind, args } = evaluate(of);
    forgetStructures();
    evaluate(kind === 'maps' ? args[0] : of);
    return () => void valueOf(of, ask);
  }
  const warmUp = lazy(() => {
    const end = performance.now() + WARM_UP_MS;
    for (let run = 0; warm && run < WARM_UP_RUNS && performance.now() < end; run++) fresh()();
  });
  return { name: `${ask} of ${of}`, prepare: () => (warmUp(), fresh()) };
}

/** Each question twice: in a new process, where most of the time goes to compiling, and once its code is compiled. */
export const sonataFigures: Figure[] = COMPARISONS.flatMap((comparison) => [
  figureOf(comparison, false),
  figureOf(comparison, true),
]);

/** A list of subsets compares in any order. */
const comparable = (value: unknown): string =>
  JSON.stringify(Array.isArray(value) && Array.isArray(value[0]) ? value.map(String).sort() : String(value));

const times = (ratio: number): string => ratio.toLocaleString('en', { maximumSignificantDigits: 2 });

const missed = (ratio: number, target: number): string => times(ratio) + (ratio < target ? ' **missed**' : '');

const meanOf = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

function summary(ratios: readonly number[]): string {
  return `geometric mean ${missed(meanOf(ratios), MEAN_RATIO)}, least ${missed(Math.min(...ratios), LEAST_RATIO)}`;
}

/** Prints each question's processor time in both programs. An answer on which they differ fails the run. */
export function compareWithSonata(measureApart: (index: number) => Measurement): void {
  const version = sonataVersion();
  if (!version) return console.log('\nThere is no gap with SONATA on PATH, so the comparison with it is left out.');
  const seconds = Math.ceil(Number(process.env.SONATA_SECONDS)) || DEFAULT_SECONDS;
  console.log(`\n### ${version}, with at most ${seconds} s for each question\n`);
  console.log('| Topic | Question | Cold | Warm | SONATA | Ratio, cold | Ratio, warm | Answers |');
  console.log('|---|---|--:|--:|--:|--:|--:|---|');
  const agreed: number[][] = [];
  const withoutTables: number[][] = [];
  COMPARISONS.forEach((comparison, index) => {
    const { topic, of, ask } = comparison;
    if (!topic.includes(process.env.SONATA_TOPIC ?? '')) return;
    const ours = [0, 1].map((warm) => measureApart(2 * index + warm).cpuMs);
    const print = (...cells: string[]): void =>
      console.log(`| ${[topic, `\`${ask}\` of \`${of}\``, ...ours.map(duration), ...cells].join(' | ')} |`);
    const result = askSonata(sonataScript(comparison), seconds);
    if ('error' in result) return print('', '', '', `SONATA failed: ${result.error}`);
    const ratios = ours.map((ms) => result.ms / ms);
    if (topic === WITHOUT_TABLES) withoutTables.push(ratios);
    if ('unfinished' in result)
      return print(...[duration(result.ms), ...ratios.map(times)].map((cell) => `> ${cell}`), 'SONATA did not finish');
    const agree = comparable(result.value) === comparable(valueOf(of, ask));
    if (agree) agreed.push(ratios);
    else process.exitCode = 1;
    print(duration(result.ms), ...ratios.map((ratio) => missed(ratio, LEAST_RATIO)), agree ? 'agree' : '**differ**');
  });
  if (withoutTables.length > 0) {
    const [cold, warm] = [0, 1].map((i) => missed(meanOf(withoutTables.map((both) => both[i])), MEAN_WITHOUT_TABLES));
    console.log(
      `\n${WITHOUT_TABLES}, with a time-out counted as SONATA's time: geometric mean ${cold} cold and ${warm} warm, over ${withoutTables.length} of ${TOPICS[WITHOUT_TABLES].length} questions. The target is ${MEAN_WITHOUT_TABLES}.`,
    );
  }
  if (agreed.length === 0) return;
  console.log(`
Each time is the median processor time of up to seven runs from nothing, without the start of Node or GAP. Cold runs are
a process's first; warm runs follow up to ${WARM_UP_RUNS} others. The targets are a geometric mean of ${MEAN_RATIO} and a least ratio of ${LEAST_RATIO}.
Over the ${agreed.length} of ${COMPARISONS.length} questions that have an agreed answer:

- cold: ${summary(agreed.map(([cold]) => cold))}
- warm: ${summary(agreed.map(([, warm]) => warm))}`);
}
