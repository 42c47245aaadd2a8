// Links to lessons name a slide by its number, so each released slide must keep its place and its screen.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../../formats/link/link';
import { LESSONS } from './course';

const released = JSON.parse(
  readFileSync(new URL('../../../formats/testing/frozen/samples/lessons.json', import.meta.url), 'utf8'),
);

test('the ten released lessons keep their names, and each slide its screen', () => {
  expect(Object.keys(released)).toHaveLength(10);
  for (const [name, links] of Object.entries(released)) {
    const slides = LESSONS.find((lesson) => lesson.name === name)?.deck.slides ?? [];
    expect(
      slides.map(({ link }) => readLink(link)),
      name,
    ).toEqual(links.map((link) => readLink(link)));
  }
});
