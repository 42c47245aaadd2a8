import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addTallies, WHOLE, type Part } from '../algebra/census/dealing';
import { range } from '../algebra/numbers';
import { CORES } from '../library/host';
import { replyAtOnce, type Watch } from '../library/run';
import type { Answer, Refused } from '../questions/question';
import type { AnswerTo } from '../questions/registry';
import type { Share } from '../questions/shares';
import { readCheckpoint, writeCheckpoint } from './checkpoint';

const MOST_JOBS = 1024;
const SAVE_EVERY_MS = 5000;
/** A count that runs this long gets a checkpoint, though none was asked for. */
const LONG_MS = 60_000;

export interface CountingOptions {
  jobs?: string;
  part?: string;
  checkpoint?: string;
}

function readJobs(option: string | undefined): number {
  const jobs = Number(option ?? CORES);
  if (Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS) return jobs;
  throw new Error(`--jobs takes a number of threads from 1 to ${MOST_JOBS.toLocaleString('en')}, not “${option}”.`);
}

function readPart(option: string | undefined): Part {
  if (option === undefined) return WHOLE;
  const [index, of] = /^(\d{1,6})\/(\d{1,6})$/.exec(option)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= of) return { index: index - 1, of };
  throw new Error(`--part takes I/N with I from 1 to N, such as 3/8, not “${option}”.`);
}

export type Job = NonNullable<AnswerTo<'division'>['value']>;

/** Runs long counts on several threads, and keeps how far they have come. */
export class Counter {
  readonly part: Part;
  private readonly jobs: number;
  private readonly known: ReturnType<typeof readCheckpoint>;
  private path?: string;

  constructor({ jobs, part, checkpoint }: CountingOptions) {
    this.jobs = readJobs(jobs);
    this.part = readPart(part);
    this.known = readCheckpoint((this.path = checkpoint));
  }

  /** The count of a list, or this part's share of it. It rejects when the signal aborts, like any question. */
  async count(expression: string, list: string, { job, tally, ofNone }: Job, watch: Watch): Promise<Answer | Refused> {
    const { index, of } = this.part;
    const key = `${job} on ${expression}, part ${index + 1}/${of}`;
    // The threads deal out this part's branches among them, so a count goes on with as many as it began with.
    const shares = this.known.get(key) ?? range(this.jobs).map((): Share => ({ tallies: {}, next: 0 }));
    this.known.set(key, shares);
    function soFar(): Answer {
      const count = addTallies(shares.map(({ tallies }) => tallies))[tally] ?? '0';
      const value = typeof ofNone.value === 'number' ? Number(count) : count;
      return { ...ofNone, value, ...(of > 1 && { part: `${index + 1}/${of}` }) };
    }

    const began = performance.now();
    const timer = setInterval(() => this.save(performance.now() - began), SAVE_EVERY_MS);
    const failing = new AbortController();
    const signal = AbortSignal.any([failing.signal, ...(watch.signal ? [watch.signal] : [])]);
    const run = async ({ tallies, next }: Share, thread: number): Promise<Refused | undefined> => {
      if (next === null) return undefined;
      function take({ value }: Answer): void {
        shares[thread] = { ...(value as Share), tallies: addTallies([tallies, (value as Share).tallies]) };
        watch.onPartial?.(soFar());
        watch.onProgress?.({ doing: `At least ${BigInt(soFar().value as string).toLocaleString('en')}` });
      }
      const question = `share(${list}, ${index + of * thread}, ${of * shares.length}, ${next})`;
      const reply = await replyAtOnce({ expression, question, convention: 'right' }, { signal, onPartial: take });
      return 'error' in reply ? { error: reply.error } : void take(reply);
    };
    try {
      watch.onPartial?.(soFar());
      return (await Promise.all(shares.map(run))).find(Boolean) ?? soFar();
    } finally {
      failing.abort();
      clearInterval(timer);
      this.save(0);
    }
  }

  private save(elapsed: number): void {
    if (this.path === undefined && elapsed >= LONG_MS) {
      this.path = join(mkdtempSync(join(tmpdir(), 'nearring-explorer-')), 'checkpoint.json');
      console.error(`\nThis count can be stopped. To go on with it later, add: --checkpoint ${this.path}`);
    }
    if (this.path !== undefined) writeCheckpoint(this.path, this.known);
  }
}
