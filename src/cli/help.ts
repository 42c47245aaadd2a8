import { unlessRefused } from '../algebra/refusal';
import type { Choices } from '../formats/read/decisions';
import { evaluate } from '../language/expression/evaluate';
import type { Structure } from '../language/expression/structure';
import { Source } from '../language/text/source';
import { entriesNamed, usageOf, WRAPPERS, type Entry } from '../questions/dispatch';
import { QUESTIONS } from '../questions/registry';
import { withFiles } from './files';
import { print } from './output';

const PUBLIC = QUESTIONS.filter(({ question }) => !question.internal);

/** `help QUESTION`: what it answers of each subject. */
export function explainQuestion(text: string): void {
  const name = text.split('(', 1)[0];
  const wrapper = WRAPPERS.find((known) => known.name === name.trim().toLowerCase());
  if (wrapper) return print(`${usageOf(wrapper.name, wrapper.takes)}\n  ${wrapper.summary}`);
  for (const { name: spelt, question } of entriesNamed(PUBLIC, Source.of(name)))
    print(`${usageOf(spelt, question.takes)}, of ${question.of.name}\n  ${question.summary}`);
}

/** The entries that would answer: the first of each name for this kind of structure, if its subject accepts it. */
function suiting(structure: Structure): Entry[] {
  const ofKind = PUBLIC.filter(({ question }) => question.of.kinds.includes(structure.kind));
  const first = ofKind.filter((entry) => entry === ofKind.find(({ key }) => key === entry.key));
  const subjects = [...new Set(first.map(({ question }) => question.of))];
  const accepting = subjects.filter((subject) => unlessRefused(() => [subject.view(structure)]));
  return first.filter(({ question }) => accepting.includes(question.of));
}

/** `questions [STRUCTURE]`: all questions, or those that suit the structure, by subject. */
export async function listQuestions(structure: string | undefined, json: boolean, choices: Choices): Promise<void> {
  const entries =
    structure === undefined ? PUBLIC : suiting(evaluate((await withFiles(structure, choices)).expression));
  const rows = entries.map(({ name, question: { takes, of, summary } }) => ({ name, takes, of: of.name, summary }));
  if (json) return print(JSON.stringify({ questions: rows }));
  const parts = [...new Set(rows.map((row) => row.of))].map((subject) => {
    const lines = rows
      .filter((row) => row.of === subject)
      .map(({ name, takes, summary }) => `  ${usageOf(name, takes).padEnd(30)}  ${summary}`);
    return `Of ${subject}:\n${lines.join('\n')}`;
  });
  print(parts.join('\n\n'));
}
