import type { Group } from '../../algebra/group/group';
import type { Source } from '../text/source';
import { asGroup, type Content, type Structure } from './structure';

/** Reads an argument that is itself an expression. */
export type ReadStructure = (source: Source) => Structure;

/** One way to write a structure, such as `generated(G, MAP, …)`. */
export interface Form {
  name: string;
  aliases?: readonly string[];
  /** The parameters; see `checkArguments`. */
  takes: string;
  /** Whether its one argument, a number, may follow the name directly, as in Z6. */
  indexed?: boolean;
  /** Whether its first argument is the group that it lives on, which builders then keep as it was written. */
  namesGroup?: boolean;
  summary: string;
  example: string;
  build(args: readonly Source[], read: ReadStructure): Content;
}

/** An argument viewed as one kind of thing. If it is not one, the refusal points at the argument. */
export function readAs<Value>(
  view: (content: Content) => Value,
  source: Source,
  read: ReadStructure,
): [value: Value, title: string] {
  const structure = read(source);
  return [source.blame(() => view(structure)), structure.title];
}

export const readGroup = (source: Source, read: ReadStructure): [group: Group, title: string] =>
  readAs(asGroup, source, read);
