#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { Refusal } from '../algebra/refusal';
import { askBatch, askOnce } from './ask';
import { Counter } from './counting';
import { readChoices } from './files';
import { explainQuestion, listQuestions } from './help';
import { print } from './output';
import { canShowProgress } from './progress';
import { serve } from './serve';
import { readTimeout } from './work';

const USAGE = `Usage:
  nearring-explorer [serve] [--port N]       Serve the app on localhost
  nearring-explorer ask STRUCTURE QUESTION…  Answer questions
  nearring-explorer ask --batch              Answer each line {"of": …, "ask": […]} of standard input
  nearring-explorer questions [STRUCTURE]    List the questions, or those that suit a structure
  nearring-explorer help [QUESTION]          Show this, or explain a question

Options:
  --json             Write JSON, for a program
  --timeout SECONDS  Stop then, and print what is known so far, marked as partial
  --jobs N           Threads for a long count of near-rings; by default one for each core
  --part I/N         Count only share I of N. The shares add up to the whole
  --checkpoint FILE  Keep in a file how far a count has come, and go on from there
  --read KEY=VALUE   Overrule how a file is read
  --version          Print the version

A structure may be a file, as @path, or standard input, as @-.

Examples:
  nearring-explorer ask "I(A4)" size "count(n-subgroups)"
  nearring-explorer ask @homework.csv is-group --read headers=none
  nearring-explorer ask "I(S3)" "export(gap, size)" > check.g`;

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      json: { type: 'boolean' },
      batch: { type: 'boolean' },
      read: { type: 'string', multiple: true },
      jobs: { type: 'string' },
      part: { type: 'string' },
      checkpoint: { type: 'string' },
      timeout: { type: 'string' },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command = 'serve', structure, ...questions] = positionals;
  const choices = readChoices(values.read);
  const settings = {
    choices,
    timeout: readTimeout(values.timeout),
    counter: new Counter(values),
    showsProgress: !values.batch && canShowProgress(),
  };
  const forAsk = (['timeout', 'jobs', 'part', 'checkpoint'] as const).find((name) => values[name] !== undefined);
  const json = Boolean(values.json);
  if (values.version) print(version);
  else if (command === 'help' && structure !== undefined) positionals.slice(1).forEach(explainQuestion);
  else if (values.help || command === 'help') print(USAGE);
  else if (forAsk && command !== 'ask') throw new Error(`Only ask takes --${forAsk}.`);
  else if (command === 'serve' && structure === undefined) await serve(values.port);
  else if (command === 'questions' && questions.length === 0) await listQuestions(structure, json, choices);
  else if (command === 'ask' && values.batch && structure === undefined) await askBatch(settings);
  else if (command === 'ask' && questions.length > 0) await askOnce(structure, questions, json, settings);
  else if (command === 'ask')
    throw new Error(`Give a structure and at least one question, or --batch alone.\n\n${USAGE}`);
  else throw new Error(`Unknown command “${positionals.join(' ')}”.\n\n${USAGE}`);
}

run().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = error instanceof Refusal ? 1 : 2;
});
