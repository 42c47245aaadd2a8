// npm run bench [-- SUITE…]   Measures every figure, each in a process of its own, and prints Markdown tables.
// The suite `browser` measures the built app in Chromium.
// The suite `sonata` compares with GAP's SONATA, which gets SONATA_SECONDS of processor time for each question.
// With SONATA_TOPIC, it keeps to the topics whose names hold that text.
// npm run bench -- check GROUP…   Counts the near-rings again on a renumbered copy, and estimates them by probes.
import { execFileSync } from 'node:child_process';
import { browserFigures, measureBrowser } from './browser';
import type { Figure } from './figure';
import { duration, measure, type Measurement } from './measure';
import { secondCheck } from './second-check';
import { compareWithSonata, sonataFigures } from './sonata/compare';

const suites = new Map(
  Object.entries(import.meta.glob<Figure[]>('./suites/*.ts', { eager: true, import: 'figures' })).map(
    ([path, figures]) => [path.replace(/^.*\/|\.ts$/g, ''), figures],
  ),
);

function row({ name, targetMs, targetMb }: Figure, { firstMs, medianMs, cpuMs, peakMb, note }: Measurement): string {
  const target = [targetMs && duration(targetMs), targetMb && `${targetMb} MB`].filter(Boolean).join(', ');
  const missed = medianMs > (targetMs ?? Infinity) || peakMb > (targetMb ?? Infinity);
  const cells = [name + (note && ` (${note})`), ...[medianMs, cpuMs, firstMs].map(duration), `${peakMb.toFixed(0)} MB`];
  return `| ${cells.join(' | ')} | ${target}${missed ? ' **missed**' : ''} |`;
}

function measureApart(suite: string, index: number): Measurement {
  const output = execFileSync(process.execPath, [process.argv[1], '--figure', suite, String(index)]);
  return JSON.parse(String(output)) as Measurement;
}

function report(suite: string, figures: readonly Figure[]): void {
  console.log(`\n### ${suite}\n\n| Figure | Median | Processor | First run | Peak memory | Target |`);
  console.log('|---|--:|--:|--:|--:|---|');
  figures.forEach((figure, index) => console.log(row(figure, measureApart(suite, index))));
}

const words = process.argv.slice(2);
const isWanted = (suite: string): boolean => words.length === 0 || words.includes(suite);
if (words[0] === '--figure') {
  const figures = { sonata: sonataFigures, browser: browserFigures }[words[1]] ?? suites.get(words[1])!;
  console.log(JSON.stringify(await measure(figures[Number(words[2])])));
} else if (words[0] === 'check') {
  for (const expression of words.slice(1)) console.log(secondCheck(expression));
} else {
  for (const [suite, figures] of suites) if (isWanted(suite)) report(suite, figures);
  if (isWanted('browser')) await measureBrowser((index) => measureApart('browser', index));
  if (isWanted('sonata')) compareWithSonata((index) => measureApart('sonata', index));
}
