import { LABEL_FORMS, labelText } from '../../../algebra/census/label';
import { labelOf } from '../../../algebra/census/numbering';
import { unlessRefused } from '../../../algebra/refusal';
import { readString } from '../../../language/text/literals';
import { Source } from '../../../language/text/source';
import { asGroup, asNearRing, asNGroup, type Structure } from '../../../language/expression/structure';
import type { Convention } from '../../../language/prose/wording';
import { comment } from '../../text/escape';
import { sheetOf } from '../../sheet';
import { definitionsOf, definitionText, type Definition } from './definitions';
import { gapIdentity } from './identity';
import { LIBRARY_NAME } from './library-number';
import { gapString } from './literals';
import { argumentsOf, type Translations } from './translations';

interface Call {
  name: string;
  args: readonly Source[];
  /** Whether it stands in `count(…)`. */
  counted: boolean;
}

function readCall(source: Source): Call {
  const open = source.text.indexOf('(');
  const name = (open < 0 ? source : source.slice(0, open)).text.toLowerCase().replace(/[\s_]/g, '-');
  const args = open < 0 ? [] : (source.slice(open).inside('(')?.split() ?? source.refuse('Expected a question.'));
  return name === 'count' && args.length === 1
    ? { ...readCall(args[0]), counted: true }
    : { name, args, counted: false };
}

/** What a script asks when it is given no question, by the variable that says what the structure turned out to be. */
const USUAL: [variable: string, questions: string[]][] = [
  ['N', ['size', 'is-abelian', 'is-distributive', 'is-zero-symmetric']],
  ['times', ['is-near-ring', 'is-left-near-ring']],
  ['G', ['order', 'is-abelian', 'count(normal-subgroups)']],
  ['table', ['is-associative', 'is-commutative', 'identity']],
];

function translate(
  { name, args, counted }: Call,
  defined: ReadonlySet<string>,
  structure: Structure,
  convention: Convention,
  lists: Translations,
): string | null {
  const group = () => (defined.has('N') ? asNGroup(structure).group : asGroup(structure));
  if (name === 'holds' && args.length === 1 && (defined.has('N') || defined.has('S'))) {
    const kind = defined.has('N') ? 'near-ring' : defined.has('G') ? 'group' : 'semigroup';
    const names =
      structure.kind === 'maps' ? { refusal: 'GAP code cannot name a map by its number.' } : sheetOf(structure).names;
    return gapIdentity(readString(args[0]), kind, names, convention);
  }
  for (const [variable, translations] of lists) {
    // Of a near-ring, a question such as `automorphisms` is not about its group.
    if (!defined.has(variable) || (variable === 'G' && defined.has('N'))) continue;
    const direct = counted && Object.hasOwn(translations, `count(${name})`);
    const key = direct ? `count(${name})` : name;
    if (!Object.hasOwn(translations, key)) continue;
    const translation = translations[key];
    const code = typeof translation === 'string' ? translation : translation(argumentsOf(name, args, group));
    return code && counted && !direct ? `Length(${code})` : code;
  }
  return null;
}

/** The definitions that the code needs, directly or through others. */
function needed(definitions: readonly Definition[], code: string): Definition[] {
  const words = (text: string): string[] => text.match(/[A-Za-z]+/g) ?? [];
  const used = new Set(words(code));
  const kept = definitions.toReversed().filter(({ name, code, always }) => {
    if (!always && !used.has(name)) return false;
    if (name !== 'names') words(code).forEach((word) => used.add(word));
    return true;
  });
  return kept.reverse();
}

const LABEL_QUESTIONS = ['label', 'id', 'unital-id'];

/** On a larger group it can take long to find that a near-ring of maps is too large for a label. */
const QUICK_ORDER = 64;

/** The line that prints a near-ring's label beside SONATA's name for it, or '' if it has no label. */
function labelLine(structure: Structure): string {
  const label = unlessRefused(() => labelOf(asNearRing(structure)));
  return label ? `Print(${gapString(`${labelText(label)} is `)}, ${LIBRARY_NAME.name}(N), "\\n");\n` : '';
}

/** A script that rebuilds the structure with SONATA and prints the answers to the questions. */
export function gapText(
  structure: Structure,
  asked: readonly Source[],
  convention: Convention,
  link: string,
  lists: Translations,
): string {
  const definitions = definitionsOf(structure);
  const defined = new Set(definitions.map(({ name }) => name));
  const given = asked.length > 0 ? asked : USUAL.find(([variable]) => defined.has(variable))![1].map(Source.of);
  const others = given.filter((source) => !LABEL_QUESTIONS.includes(readCall(source).name));
  const isQuick = structure.kind !== 'maps' || structure.nearRing.group.order <= QUICK_ORDER;
  const wantsLabel =
    (asked.length === 0 && isQuick) ||
    others.length < given.length ||
    Object.values(LABEL_FORMS).includes(structure.form);
  const label = defined.has('N') && wantsLabel ? labelLine(structure) : '';
  const sources = label ? others : given;
  const codes = sources.map((source) => translate(readCall(source), defined, structure, convention, lists));
  const questions = sources.map((source, i) =>
    codes[i] === null
      ? comment('#', `There is no GAP code for the question ${source.text} about this structure.`)
      : `Print(${gapString(`${source.text}: `)}, ${codes[i]}, "\\n");\n`,
  );
  const rebuild = [...needed(definitions, codes.join(' ')), ...(label ? [LIBRARY_NAME] : [])].map(definitionText);
  const sonata = defined.has('N') || codes.some((code) => code?.includes('NearRings'));
  return [
    comment('#', `${structure.title}, from Nearring Explorer`) +
      comment('#', `Link: ${link}`) +
      (sonata ? 'LoadPackage("sonata", false);;\n' : ''),
    rebuild.join(''),
    questions.join('') + label,
  ].join('\n');
}
