import { LRUCache } from 'lru-cache';
import { Refusal, type Spot } from '../../algebra/refusal';
import { readExactly } from '../expression/reader';
import type { Structure } from '../expression/structure';
import { plainSpelling, respell } from './respell';

/** A longer text holds tables from a file, and nobody typed it. */
const LONGEST_TYPED = 20_000;

const respelled = new LRUCache<string, string>({ max: 16 });

/** Where a spot of a rewritten text lies in the typed one. Inside the stretch that differs, it is all of that. */
function typedSpot({ start, end }: Spot, rewritten: string, typed: string): Spot {
  const most = Math.min(rewritten.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < most && rewritten[head] === typed[head]) head++;
  while (head + tail < most && rewritten.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const [shift, tailStart] = [typed.length - rewritten.length, rewritten.length - tail];
  return {
    start: start >= tailStart ? start + shift : Math.min(start, head),
    end: end <= head ? end : Math.max(end, tailStart) + shift,
  };
}

/** Reads a text that was refused as it stands. The structure's expression is what it was taken to mean. */
export function readRespelled(typed: string, refusal: Refusal): Structure {
  if (typed.length > LONGEST_TYPED) throw refusal;
  let text = plainSpelling(typed);
  try {
    text = respelled.get(typed) ?? respell(text);
    respelled.set(typed, text);
    if (text !== typed.trim()) return readExactly(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.details.spot) error.details.spot = typedSpot(error.details.spot, text, typed);
    if (error.message !== refusal.message) throw error;
  }
  throw refusal;
}
