import { expect, test } from 'vitest';
import { catalogue, smallGroup } from '../group/catalogue';
import { seededRandom } from '../random';
import { range } from '../testing/naive';
import { nearRingClasses } from './census';
import { countNearRings, noCounts } from './count';
import { countClassesOnCyclic, countOnCyclic } from './cyclic-count';
import { dealer, WHOLE } from './dealing';
import { endomorphismMonoid } from './endomorphism-monoid';
import { estimateMultiplications, relabelled } from './second-checks';

function counted(group, takes = dealer(WHOLE), counts = noCounts()) {
  countNearRings(group, counts, takes);
  return counts;
}

function listed(group) {
  const counts = noCounts();
  for (const { pi, members } of nearRingClasses(group)) {
    counts.classes++;
    counts.multiplications += BigInt(members);
    if (endomorphismMonoid(group).ranks[pi[group.zero]] === 1) counts.zeroSymmetric += BigInt(members);
  }
  return counts;
}

const random = seededRandom(20);

test.each(catalogue().filter(({ id }) => id[0] <= 15))(
  'counting on $name, renumbered, agrees with listing',
  ({ id }) => {
    const group = smallGroup(...id);
    const expected = listed(group);
    for (let round = 0; round < 2; round++) expect(counted(relabelled(group, random))).toEqual(expected);
  },
);

test.each([16, 18, 24, 25, 27])('counting on Z%i agrees with the count by images', (n) => {
  const { id } = catalogue().find(
    ({ id }) =>
      id[0] === n &&
      smallGroup(...id)
        .elementOrders()
        .includes(n),
  );
  const { total, zeroSymmetric } = countOnCyclic(n);
  expect(counted(smallGroup(...id))).toEqual({
    classes: countClassesOnCyclic(n),
    multiplications: total,
    zeroSymmetric,
  });
});

test('the parts of a count add up, and a stopped part goes on from its branch', () => {
  const group = smallGroup(12, 4);
  const sum = noCounts();
  for (const index of range(3)) {
    const [counts, stop] = [noCounts(), new Error('Stopped')];
    let from;
    function stopAtSome(branch) {
      if ((from = branch) > 100) throw stop;
    }
    expect(() => counted(group, dealer({ index, of: 3 }, 0, stopAtSome), counts)).toThrow(stop);
    expect(counts.classes).toBeGreaterThan(0n);
    counted(group, dealer({ index, of: 3 }, from), counts);
    for (const name in sum) sum[name] += counts[name];
  }
  expect(sum).toEqual(listed(group));
});

test.each([
  [8, 3, 9308],
  [20, 1, 1_380_455],
  [22, 1, 83_508_495],
])('random probes estimate the number of multiplications on SmallGroup(%i,%i)', (order, number, listed) => {
  const { mean, error } = estimateMultiplications(smallGroup(order, number), 40, random);
  expect(Math.abs(mean - listed)).toBeLessThan(4 * error);
  expect(error).toBeLessThan(listed / 10);
});
