import { addMaps, compose, constantMap, identityMap, mapOf, negateMap, type Values } from '../../algebra/group/maps';
import type { Generators } from '../../algebra/labels';
import { plainDigits } from '../text/literals';
import { Scanner, signs } from '../text/scanner';
import type { Source } from '../text/source';
import { readMap } from './map';

const SIGNS = signs({ '-': ['−'] });

/** The map that a member's name stands for: a formula, or a term such as id − 2f₁∘(f₂ + f₁²). */
export function readMemberTerm(source: Source, generators: Generators): Values {
  const { group, maps } = generators;
  if (source.text.includes('↦')) return readMap(source, group);
  const scanner = new Scanner(source, SIGNS);
  const zero = constantMap(group.order, group.zero);

  function letter(): Values {
    const start = scanner.at;
    if (scanner.next === '(') {
      scanner.moveTo(source.pastBracket(start));
      return readMemberTerm(scanner.since(start).inside('(')!, generators);
    }
    if (scanner.match(/id/y)) return identityMap(group.order);
    if (scanner.take('0')) return zero;
    const name = scanner.match(/f[₀-₉]+/y) ?? scanner.expected('a generator such as f₁');
    return maps[Number(plainDigits(name.slice(1))) - 1] ?? scanner.refuse(`There is no generator ${name}.`, start);
  }
  function power(): Values {
    let [result, base] = [identityMap(group.order), letter()];
    for (let k = Number(plainDigits(scanner.match(/[⁰¹²³⁴-⁹]{1,9}/y) ?? '1')); k > 0; k >>= 1) {
      if (k & 1) result = compose(result, base);
      base = compose(base, base);
    }
    return result;
  }
  function summand(): Values {
    const k = Number(scanner.match(/[1-9]\d{0,8}/y) ?? 1);
    let map = power();
    while (scanner.take('∘')) map = compose(map, power());
    return mapOf(group.order, (x) => group.multiple(k, map[x]));
  }

  let sum = zero;
  do {
    const negative = scanner.take('-');
    sum = addMaps(group, sum, negative ? negateMap(group, summand()) : summand());
  } while (scanner.take('+') || scanner.next === '-');
  return scanner.next === '' ? sum : scanner.expected('+ or −');
}
