import { expect, test } from 'vitest';
import { layOutTrees } from './tree-layout';

const node = (name, ...below) => ({ name, below });
const children = ({ below }) => below;
const places = ({ nodes }) => nodes.map(({ data, depth, across }) => `${data.name} ${depth} ${across}`).join(', ');
const forest = [node('a', node('b', node('c'), node('d')), node('e'), node('f')), node('g')];

test('each leaf has a column, and a parent stands midway between its outer children', () => {
  const layout = layOutTrees(forest, { children });
  expect(places(layout)).toBe('a 0 2.25, b 1 1, c 2 0.5, d 2 1.5, e 1 2.5, f 1 3.5, g 0 4.5');
  expect([layout.breadth, ...layout.roots.map(({ height }) => height)]).toEqual([5, 2, 0]);
});

test('a parent may stand level with its first child', () => {
  const layout = layOutTrees(forest, { children, parent: 'first' });
  expect(places(layout)).toBe('a 0 0.5, b 1 0.5, c 2 0.5, d 2 1.5, e 1 2.5, f 1 3.5, g 0 4.5');
});

test('a parent that is wider than its children widens their band', () => {
  const layout = layOutTrees(forest, { children, room: ({ name }) => (name === 'b' ? 6 : 1) });
  expect(places(layout)).toBe('a 0 5.25, b 1 3, c 2 2.5, d 2 3.5, e 1 6.5, f 1 7.5, g 0 8.5');
  expect(layout.breadth).toBe(9);
});
