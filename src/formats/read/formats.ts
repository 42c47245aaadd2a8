import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import type { Decisions } from './decisions';
import { decode, startsWith, tidy } from './decode';
import { delimitedRows, separatorOf } from './delimited';
import { dictionaryContents, isDictionary } from './dictionaries';
import { golevContents, isGolev } from './golev';
import { gridContents } from './grid';
import { groupExplorerContents, isGroupExplorer } from './group-explorer';
import { fromHtml, htmlRows, isHtml } from './html';
import { isOwnJson, jsonContents } from './json';
import { isLatex, latexRows } from './latex';
import { isLists, listContents } from './lists';
import { isMace4, mace4Contents } from './mace4';
import { isMarkdown, markdownRows } from './markdown';
import { isMatrix, matrixContents } from './matrices';
import { isOpenDocument, openDocumentSheets } from './ods';
import type { Contents } from './operation';
import { isProducts, productContents } from './products';
import type { Row } from './rows';
import { isLibraryInfo, libraryInfoContents } from './sonata';
import { textContents } from './text';
import { isXml, uacalcContents } from './uacalc';
import { isWiki, wikiHtml } from './wiki';
import { workbookSheets } from './xlsx';
import { unpack } from './zip';

interface Format {
  name: string;
  label: string;
  recognises(text: string): boolean;
  read(text: string, decisions: Decisions): Contents;
}

const byRows =
  (rowsOf: (text: string, decisions: Decisions) => Row[]): Format['read'] =>
  (text, decisions) =>
    gridContents([rowsOf(text, decisions)], decisions);

function pageContents(html: string, decisions: Decisions): Contents {
  const rows = htmlRows(html);
  const typed = /<pre\b[^<>]*>([^]*)<\/pre>/i.exec(html.slice(0, 100_000))?.[1];
  if (typed && rows.every(({ cells }) => cells.length < 2))
    return textContents(
      typed.replace(/<[^<>]*>/g, '').replace(/&#?\w+;/g, (entity) => fromHtml(entity) || ' '),
      decisions,
    );
  if (rows.every(({ cells }) => cells.length < 2))
    throw new Refusal(
      'This page holds no table.  If it shows one as plain text, copy that and paste it. A picture cannot be read.',
    );
  return gridContents([rows], decisions);
}

/** The first that recognises a text reads it. */
const FORMATS: Format[] = [
  { name: 'json', label: 'This app’s JSON', recognises: isOwnJson, read: jsonContents },
  {
    name: 'ods',
    label: 'OpenDocument',
    recognises: isOpenDocument,
    read: (xml, decisions) => gridContents(openDocumentSheets(xml), decisions),
  },
  { name: 'group-explorer', label: 'Group Explorer', recognises: isGroupExplorer, read: groupExplorerContents },
  { name: 'mace4', label: 'Mace4 model', recognises: isMace4, read: mace4Contents },
  {
    name: 'wiki',
    label: 'Wiki table',
    recognises: isWiki,
    read: (text, decisions) => pageContents(wikiHtml(text), decisions),
  },
  { name: 'html', label: 'HTML table', recognises: isHtml, read: pageContents },
  { name: 'uacalc', label: 'UACalc algebra', recognises: isXml, read: uacalcContents },
  { name: 'sonata', label: 'SONATA’s library', recognises: isLibraryInfo, read: libraryInfoContents },
  { name: 'markdown', label: 'Markdown table', recognises: isMarkdown, read: byRows(markdownRows) },
  { name: 'latex', label: 'LaTeX table', recognises: isLatex, read: byRows(latexRows) },
  { name: 'golev', label: 'Golev’s lines', recognises: isGolev, read: golevContents },
  { name: 'matrix', label: 'Matrix from R or MATLAB', recognises: isMatrix, read: matrixContents },
  { name: 'dictionary', label: 'Dictionary, as in Python', recognises: isDictionary, read: dictionaryContents },
  { name: 'products', label: 'Products, one by one', recognises: isProducts, read: productContents },
  { name: 'lists', label: 'Lists, as in GAP', recognises: isLists, read: listContents },
  { name: 'csv', label: 'CSV or TSV', recognises: (text) => separatorOf(text) !== null, read: byRows(delimitedRows) },
  { name: 'text', label: 'Aligned text', recognises: () => true, read: textContents },
];

function archiveContents(bytes: Uint8Array, decisions: Decisions): Contents {
  const parts = unpack(bytes, (path) => path === 'content.xml' || path.endsWith('.rels'));
  const content = parts.get('content.xml');
  const format = content === undefined ? (['xlsx', 'Excel workbook'] as const) : (['ods', 'OpenDocument'] as const);
  decisions.decide('format', 'Format', [format], format[0]);
  return gridContents(content === undefined ? workbookSheets(bytes, parts) : openDocumentSheets(content), decisions);
}

/** The numbers that Mathematica and Jupyter put before input and output. */
const PROMPT = /^[ \t]*(?:In|Out) ?\[\d+\](?:\/\/\w+)?(?::?=|:)/gm;

/** All that a file or pasted text holds, in whichever format it is. */
export function contentsOf(input: Uint8Array | string, decisions: Decisions): Contents {
  checkTextLimit(input.length, 'This file');
  if (typeof input !== 'string' && startsWith(input, [0x50, 0x4b, 3, 4])) return archiveContents(input, decisions);
  const text = tidy(typeof input === 'string' ? input : decode(input, decisions)).replace(PROMPT, '');
  if (!/\S/.test(text)) throw new Refusal('This file is empty.');
  if (text.startsWith('{\\rtf')) throw new Refusal('This is an RTF document. Copy the table out of it and paste it.');
  const options = FORMATS.map(({ name, label }) => [name, label] as const);
  const name = decisions.decide('format', 'Format', options, FORMATS.find((format) => format.recognises(text))!.name);
  return FORMATS.find((format) => format.name === name)!.read(text, decisions);
}
