import { strToU8, zipSync } from 'fflate';
import type { Figure } from '../../../formats/course/figure';
import { fileName } from '../../../formats/homework/file';
import { gridTex, papersTex } from '../../../formats/homework/latex';
import { tableGrid, type Paper } from '../../../formats/homework/paper';
import { texText, unsetIn } from '../../../formats/tex/text';
import { counted, listed } from '../../../language/prose/prose';
import type { Convention } from '../../../language/prose/wording';
import type { Ask } from '../../kit/hooks/answers';
import { download } from '../../kit/parts/download';
import { picturesOnScreen } from '../export/drawings';
import type { Picture } from '../export/picture';
import { pngOf } from '../export/png';

const MOST_TYPESET = 16;
const MOST_NAMED = 6;
/** A picture's text then has about the size of the document's. */
const POINTS_PER_PIXEL = 0.62;

/** Small tables with nothing marked in them are typeset. */
async function tablesTex(
  { show, of, only, lit, cells, cosets }: Figure,
  convention: Convention,
  ask: Ask,
): Promise<string | undefined> {
  if (show !== 'table' || lit || cells || cosets) return undefined;
  const structure = (await ask('describe', [], of)).answer?.value;
  if (!structure || structure.names.length > MOST_TYPESET || /^tables?$/.test(structure.kind)) return undefined;
  const { plus, times } = (await ask('operations', [], of)).answer?.value ?? {};
  const { names, kind, group } = structure;
  const tex = (symbol: string, { entries }: NonNullable<typeof plus>, turned = false): string =>
    gridTex(tableGrid(symbol, names, (a, b) => entries[turned ? b * names.length + a : a * names.length + b]));
  return [
    plus && (!times || only !== 'times') && tex(group?.sign ?? '+', plus),
    times && only !== 'plus' && tex('·', times, convention === 'left' && kind === 'near-ring'),
  ]
    .filter(Boolean)
    .join('\\qquad\n');
}

/**
 * Saves the papers as one .tex file, or with their pictures as a .zip. The pictures are taken from `page`, which shows
 * these papers. It returns a warning if a figure has none, or a character cannot be set.
 */
export async function saveLatex(
  papers: readonly Paper[],
  page: HTMLElement,
  convention: Convention,
  ask: Ask,
): Promise<string | undefined> {
  const figures: Figure[] = [];
  papersTex(papers, { convention, figure: (figure) => String(figures.push(figure)) });
  const shown = page.querySelectorAll('.live-figure');
  const files: Record<string, Uint8Array> = {};
  const named = new Map<string, string>();
  async function included(picture: Picture): Promise<string> {
    if (!named.has(picture.markup)) {
      const name = `figure-${named.size + 1}.png`;
      named.set(picture.markup, name);
      files[name] = new Uint8Array(await (await pngOf(picture)).arrayBuffer());
    }
    const image = `\\includegraphics[width=${Math.round(picture.box.width * POINTS_PER_PIXEL)}pt]{${named.get(picture.markup)}}`;
    return `\\fitted{\\begin{tabular}{c}${image} \\\\ \\small ${texText(picture.title)}\\end{tabular}}`;
  }
  const set: string[] = [];
  for (const [i, figure] of figures.entries()) {
    const tables = await tablesTex(figure, convention, ask);
    const images = [];
    for (const picture of tables ? [] : picturesOnScreen(shown[i])) images.push(await included(picture));
    set.push(tables || images.join('\\qquad\n'));
  }
  const missing = set.filter((tex) => !tex).length;
  const text = papersTex(papers, {
    convention,
    figure: () => set.shift() || '\\fbox{This figure is on the screen only.}',
  });
  const name = fileName(papers[0].title, papers[0].isKey ? 'key' : 'sheet');
  if (named.size === 0) download(`${name}.tex`, text, 'application/x-tex');
  else download(`${name}.zip`, zipSync({ [`${name}.tex`]: strToU8(text), ...files }), 'application/zip');
  const unset = unsetIn(text);
  const warnings = [
    missing > 0 && `The LaTeX has a box in place of ${counted(missing, 'figure')} with no drawing.`,
    unset.length > 0 &&
      `pdfLaTeX cannot set ${listed(unset.length > MOST_NAMED ? [...unset.slice(0, MOST_NAMED), 'others'] : unset)}, and prints a code in place of each.`,
  ].filter(Boolean);
  return warnings.length > 0 ? `${warnings.join(' ')} Printing this page shows all.` : undefined;
}
