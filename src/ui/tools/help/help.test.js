import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { AUTHORS, placeOf, splitCitations } from '../../kit/terms/citations';
import { WORKS } from './bibliography';

const cited = (prose) => splitCitations(prose).flatMap(({ text, place }) => (place ? [[text, place]] : []));

/** The code that words what a reader sees, without its comments and the summaries that only the reference prints. */
const sentences = ['src/questions', 'src/ui/views'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) =>
      readFileSync(`${folder}/${name}`, 'utf8')
        .replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*|summary:\s*'[^\n]*/gms, '')
        .split('\n'),
    ),
);

describe('citations', () => {
  it('are found with their results, outside formulas and longer words', () => {
    expect(cited('So (Binder–Mayr, Theorem 6.1). Algorithm 3 is not Golev’s Algorithm 3, says Pilz.')).toEqual([
      ['Binder–Mayr, Theorem 6.1', 'binder-mayr-theorem-6.1'],
      ['Algorithm 3', 'binder-mayr-algorithm-3'],
      ['Golev’s Algorithm 3', 'golev-algorithm-3'],
      ['Pilz', 'pilz'],
    ]);
    expect(cited('A Dash, and the element $Smith$')).toEqual([]);
  });

  it('in the reasons all have their line in the bibliography', () => {
    const places = AUTHORS.flatMap((author) =>
      [undefined, ...Object.keys(WORKS[author].results ?? {})].map((result) => placeOf(author, result)),
    );
    const found = sentences.flatMap((line) => cited(line.replaceAll('$', '')));
    expect(found.length).toBeGreaterThan(40);
    expect(found.filter(([, place]) => !places.includes(place))).toEqual([]);
  });

  it('never give a result in brackets without its author', () => {
    expect(sentences.filter((line) => /\((Theorem|Proposition|Corollary|Lemma) \d/.test(line))).toEqual([]);
  });
});
