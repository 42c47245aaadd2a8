import { unzipSync } from 'fflate';
import { limitText, TEXT_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { unicodeText } from '../text/unicode';
import { nameKey } from './assignment';
import { MOST_HAND_INS, type Gradebook } from './gradebook';
import { answerTo, linksIn, readHandIn, type HandIn } from './hand-in';

/** A file or link, with its text or the reason that it has none. */
export type Arrival = { source: string } & ({ text: string } | { cause: string });

export interface SetAside {
  source: string;
  cause: string;
  /** A different hand-in under a name that is taken, which the lecturer may prefer. */
  rival?: HandIn;
}

/** A course site adds a folder for each student, and a Mac adds files of its own. */
const IS_CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$)/;
const MOST_IN_ARCHIVE = 4 * MOST_HAND_INS;

function inArchive(source: string, bytes: Uint8Array): Arrival[] {
  const tooLarge: Arrival[] = [];
  let [room, count] = [TEXT_LIMIT, 0];
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (++count > MOST_IN_ARCHIVE)
          throw new Refusal(`This archive has more than the limit of ${limitText(MOST_IN_ARCHIVE)} files.`);
        const length = Math.max(size, originalSize);
        if (IS_CLUTTER.test(name)) return false;
        if (length <= room) return (room -= length) >= 0;
        tooLarge.push({
          source: name,
          cause: `With it the archive passes the limit of ${limitText(TEXT_LIMIT, 'bytes')}.`,
        });
        return false;
      },
    });
  } catch (error) {
    return [{ source, cause: error instanceof Refusal ? error.message : 'This archive is damaged or cut short.' }];
  }
  const arrivals = [...Object.entries(files).flatMap(([name, file]) => inFile(name, file)), ...tooLarge];
  return arrivals.length > 0 ? arrivals : [{ source, cause: 'This archive is empty.' }];
}

function inText(source: string, text: string): Arrival[] {
  const links = /^\s*\{/.test(text) ? [] : [...new Set(linksIn(text))];
  if (links.length === 0) return [{ source, text }];
  return links.map((link, i) => ({ source: links.length > 1 ? `${source}, link ${i + 1}` : source, text: link }));
}

function inFile(source: string, bytes: Uint8Array): Arrival[] {
  try {
    return inText(source, unicodeText(bytes));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Links are ASCII, so they can be read from a spreadsheet's CSV in any code page.
    const text = new TextDecoder().decode(bytes);
    return !/^\s*\{/.test(text) && linksIn(text).length > 0 ? inText(source, text) : [{ source, cause: error.message }];
  }
}

/** What a file or a pasted text holds: a hand-in, some links, or a zip archive of those. */
export function arrivalsIn(source: string, content: Uint8Array | string): Arrival[] {
  if (typeof content === 'string') return inText(source, content);
  return content[0] === 0x50 && content[1] === 0x4b && content[2] < 8
    ? inArchive(source, content)
    : inFile(source, content);
}

/** Adds the good hand-ins to a gradebook. Each of the others is named, and spoils nothing. */
export function collect(book: Gradebook, arrivals: readonly Arrival[]): { book: Gradebook; setAside: SetAside[] } {
  const { id, exercises } = book.assignment;
  const byName = new Map(book.handIns.map((handIn) => [nameKey(handIn.name), handIn]));
  const setAside: SetAside[] = [];

  function take(handIn: HandIn): Omit<SetAside, 'source'> | undefined {
    const { name, title } = handIn;
    if (handIn.assignment !== id) return { cause: `${name} did this for another assignment, “${title}”.` };
    const first = byName.get(nameKey(name));
    if (first && exercises.every((exercise) => answerTo(first, exercise.id) === answerTo(handIn, exercise.id)))
      return { cause: `A duplicate of the hand-in by ${name}.` };
    if (first) return { cause: `A second hand-in by ${name}, with other answers. The first counts.`, rival: handIn };
    if (byName.size >= MOST_HAND_INS)
      return { cause: `The gradebook is at its limit of ${limitText(MOST_HAND_INS)} hand-ins.` };
    byName.set(nameKey(name), handIn);
  }

  for (const { source, ...arrival } of arrivals)
    try {
      if ('cause' in arrival) throw new Refusal(arrival.cause);
      const fault = take(readHandIn(arrival.text));
      if (fault) setAside.push({ source, ...fault });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setAside.push({ source, cause: error.message });
    }
  return { book: { ...book, handIns: [...byName.values()] }, setAside };
}

/** Joins a saved gradebook to the one at hand, whose marks stay. Only the lecturer opens one: it is never a hand-in. */
export function joined(book: Gradebook, saved: Gradebook): { book: Gradebook; setAside: SetAside[] } {
  const arrivals = saved.handIns.map((handIn) => ({ source: 'The saved gradebook', text: JSON.stringify(handIn) }));
  const both = collect({ ...book, marks: { ...saved.marks, ...book.marks } }, arrivals);
  return { ...both, setAside: both.setAside.filter(({ rival }) => rival) };
}
