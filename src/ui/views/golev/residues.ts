import { range } from '../../../algebra/numbers';
import type { Prose } from '../../../language/prose/prose';

export const residueNames = (n: number): string[] => range(n).map(String);

export const EQUATION: Prose = '$π(x)·π(y) = π(x·π(y))$';
