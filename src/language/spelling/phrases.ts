import type { Source } from '../text/source';

/** The parts of a text between the matches of a pattern that no bracket encloses, and those matches. */
export function splitAt(source: Source, pattern: RegExp): { parts: Source[]; signs: string[] } {
  const { text } = source;
  const [parts, signs]: [Source[], string[]] = [[], []];
  let from = 0;
  for (let i = 0; i < text.length;) {
    pattern.lastIndex = i;
    const sign = pattern.exec(text)?.[0];
    if (sign) {
      parts.push(source.slice(from, i));
      signs.push(sign);
      from = i += sign.length;
    } else i = '([{"'.includes(text[i]) ? source.pastBracket(i) : i + 1;
  }
  return { parts: [...parts, source.slice(from)], signs };
}

const MAPS = '(?:maps|mappings|functions|transformations)';
const NEAR_RING = '(?:nearring)?';

/** Other names of the forms that take one structure, as GAP and SONATA call them or as they are said before "of". */
const SYNONYMS: [form: string, pattern: string][] = [
  ['M', `(?:nearringof)?(?:all)?${MAPS}|(?:map|(?:full)?transformation)nearring`],
  ['M0', `(?:nearringof)?(?:all)?(?:zero(?:preserving|symmetric|fixing))(?:${MAPS}|mapnearring)|mo`],
  ['I', `innerautomorphismnearring|nearringgeneratedby(?:the)?innerautomorphisms`],
  ['A', `automorphismnearring|nearringgeneratedby(?:the)?automorphisms`],
  ['E', `endomorphismnearring|nearringgeneratedby(?:the)?endomorphisms`],
  ['P', `(?:nearringof)?polynomial(?:s|${MAPS}|nearring)|pol`],
  ['compatible', `compatible(?:${MAPS}|function${NEAR_RING})|comp`],
  ['Aut', 'automorphismgroup|(?:groupof)?automorphisms'],
  ['Inn', 'innerautomorphismgroup|(?:groupof)?innerautomorphisms'],
  ['Out', 'outerautomorphismgroup'],
  ['Hol', 'holomorph'],
  ['End', 'end|endomorphisms|endomorphismring'],
  ['centre', 'cent(?:re|er)'],
  ['units', '(?:groupof)?units|unitgroup|multiplicativegroup'],
  ['gamma', 'additivegroup|groupreduct'],
  ['GL', 'generallineargroup'],
  ['SL', 'speciallineargroup'],
  ['PSL', 'projectivespeciallineargroup'],
  ['PGL', 'projectivegenerallineargroup'],
  ['matrices', 'mat|matrix|matrixring|(?:full)?matrixalgebra'],
  ['semidirect', 'semidirectproduct'],
  ['perm', 'permutationgroup'],
];

const PATTERNS = SYNONYMS.map(([form, pattern]) => ({ form, pattern: new RegExp(`^(?:${pattern})$`) }));

/** The form that a squeezed name stands for. */
export const synonymOf = (name: string): string | undefined => PATTERNS.find(({ pattern }) => pattern.test(name))?.form;

const GENERATOR = String.raw`\p{L}+(?:_?\d+|[₀-₉]+)?`;
const PRESENTATION = new RegExp(
  String.raw`[<⟨〈]\s*(${GENERATOR}(?:\s*,\s*${GENERATOR})*)\s*(?:[|∣:;]([^<>⟨⟩〈〉]*))?[>⟩〉]`,
  'gu',
);

/** Angle brackets are no brackets to `Source`, so presentations and lists of permutations in them become calls first. */
export const withoutAngles = (text: string): string =>
  text
    .replace(PRESENTATION, (_, generators: string, relations = '') => {
      const list = (relations as string).trim().replaceAll(';', ',');
      return `presentation([${generators}]${list && `, ${list}`})`;
    })
    .replace(/[<⟨〈]\s*(\([\d\s,()]*)[>⟩〉]/g, (_, cycles: string) => `perm(${cycles.trim()})`);
