import { strToU8, zipSync } from 'fflate';

// Writers of one table in the styles of other programs and of people. Each takes the rows, as element numbers, and
// those in LABELLED take the elements' names as well.

const lines = (rows, write, between = '\n') => rows.map(write).join(between);
const counting = (rows) => rows.map((_, x) => x);
const fromOne = (rows) => rows.map((row) => row.map((x) => x + 1));
const pad = (width) => (cell) => String(cell).padStart(width);
const spelled = (rows, names) => rows.map((row) => row.map((x) => names[x]));
const quote = (name) => `'${name}'`;

/** The cells with headers above and to the left. */
export const headed = (rows, names, corner = '*') => [
  [corner, ...names],
  ...spelled(rows, names).map((row, a) => [names[a], ...row]),
];

const grid = (write, corner) => (rows, names) => write(headed(rows, names, corner));
const texRows = (cells, end, dress = (cell) => cell) =>
  lines(cells, (row, a) => row.map((cell, b) => dress(cell, a, b)).join(' & '), end);
const tex = (begin, end, close, dress) =>
  grid((cells) => `${begin}\n${texRows(cells, end, dress)}\n${close}`, '\\circ');
const html = (cell) =>
  grid((cells) => `<table>${lines(cells, (row) => `<tr>${row.map(cell).join('')}</tr>`)}</table>`, '&#8728;');

export const odsXml = (body, styles = '') =>
  `<?xml version="1.0"?><office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${body}</office:spreadsheet></office:body></office:document-content>`;

export const archive = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])), { level: 1 });

/** Equal neighbours are one repeated cell, and empty cells run to the edges of the sheet. */
export function odsSheet(cells) {
  const cell = (text, count) =>
    `<table:table-cell${count > 1 ? ` table:number-columns-repeated="${count}"` : ''}>${text && `<text:p>${text}</text:p>`}</table:table-cell>`;
  const runs = (row) =>
    row.flatMap((text, b) =>
      row[b - 1] === text
        ? []
        : cell(
            text,
            [...row.slice(b, b + 50), null].findIndex((other) => other !== text),
          ),
    );
  const rows = cells.map(
    (row) => `<table:table-row>${cell('', 2)}${runs(row).join('')}${cell('', 16000)}</table:table-row>`,
  );
  return `<table:table table:name="Sheet1">${rows.join('')}<table:table-row table:number-rows-repeated="1048000">${cell('', 16384)}</table:table-row></table:table>`;
}

export const LABELLED = {
  'LaTeX with thick rules': tex(
    '\\begin{tabular}[t]{c!{\\vrule width 1pt}*{9}{c}}\\toprule[1pt]',
    ' \\\\ \\noalign{\\hrule height 1pt}\n',
    '\\\\ \\bottomrule \\end {tabular}',
    (cell) => `$${cell}$`,
  ),
  'LaTeX with booktabs': tex(
    '\\begin{tabularx}{\\textwidth}{@{}l*{9}{X}@{}}',
    ' \\\\[0.5ex] \\cmidrule[1pt](l{2pt}r){2-4}\\addlinespace[2pt]\\specialrule{1pt}{0pt}{0pt}\n',
    '\\end{tabularx}',
  ),
  'LaTeX with tabu': tex('\\begin{tabu} to 0.5\\linewidth {X|[2pt]XXX}', '\\\\\\tabucline[2pt]{-}\n', '\\end{tabu}'),
  'LaTeX with nicematrix': tex('$\\begin{NiceArray}{c|ccc}[hvlines]', '\\\\\n', '\\end{NiceArray}$'),
  'LaTeX with marked cells': tex(
    '\\newcommand{\\hi}[1]{\\textcolor{red}{#1}}\\def\\grey{\\cellcolor{gray!20}}\n\\begin{array}{c|ccc}',
    '\\\\ \\hhline{=#===}\n',
    '\\end{array}',
    (cell, a, b) =>
      [
        `\\boxed{${cell}}`,
        `\\phantom{-}${cell}`,
        `{\\bfseries ${cell}}`,
        `\\hi{${cell}}`,
        `\\grey ${cell}`,
        `\\cellcolor[HTML]{FFCC00}${cell}\\,`,
        `\\multicolumn{1}{>{$}c<{$}|}{${cell}}`,
        `\\rule{0pt}{2ex}\\underline{${cell}}~`,
        `\\colorbox{yellow}{$${cell}$}\\hspace*{1em}`,
        `\\color{#c00}{${cell}}\\kern2pt`,
      ][(3 * a + b) % 10],
  ),
  'LaTeX with unknown commands': tex('\\begin{array}{c|ccc}', '\\\\\n', '\\end{array}', (cell, a, b) =>
    a > 0 && a === b ? `\\circled{${cell}}` : cell,
  ),
  'LaTeX with a spanning header': grid(
    (cells) =>
      `\\begin{tabular}{cc|ccc}\n & & \\multicolumn{3}{c}{second factor} \\\\\n${lines(cells, (row, a) => `${a === 1 ? '\\multirow{3}{*}{first}' : ''} & ${row.join(' & ')}`, '\\\\\n')}\\end{tabular}`,
  ),
  'LaTeX with a split corner': grid(
    (cells) => `\\begin{tabular}{l|ccc}${texRows(cells, '\\\\')}\\end{tabular}`,
    '\\diagbox[width=2em]{$g$}{$h$}',
  ),
  'plain TeX': tex('$$\\bordermatrix{', '\\cr\n', '\\cr}$$'),
  HTML: html((cell) => `<td>${cell}</td>`),
  'HTML without end tags': grid(
    (cells) =>
      `<P>Week 2<TABLE BORDER=1><CAPTION>A table</CAPTION>${lines(cells, (row) => `<TR>${row.map((cell) => `<TD ALIGN=center>&nbsp;<I>${cell}</I>`).join('')}`)}</TABLE>`,
    '',
  ),
  'HTML from Word': html(
    (cell) =>
      `<td width=40 style='padding:0cm'>\n  <p class=MsoNormal><span lang=EN-GB>${cell}<o:p></o:p></span></p>\n  </td>`,
  ),
  'HTML with KaTeX': html(
    (cell) =>
      `<td><span class="katex"><math><semantics><mi>${cell}</mi><annotation encoding="application/x-tex">${cell}</annotation></semantics></math><span aria-hidden="true">${cell}</span></span></td>`,
  ),
  'HTML with pictures of formulas': html(
    (cell) => `<td><img src="f.svg" aria-hidden="true" alt="{\\displaystyle ${cell}}"></td>`,
  ),
  'HTML inside a layout': (rows, names) =>
    `<html><head><title>x</title><style>td{}</style></head><body><table><tr><td>Menu</td><td>${LABELLED.HTML(rows, names)}</td></tr></table>`,
  MathML: grid(
    (cells) =>
      `<math><mtable>${lines(cells, (row) => `<mtr>${row.map((cell) => `<mtd>\n<mi>${cell}</mi>\n</mtd>`).join('')}</mtr>`)}</mtable></math>`,
  ),
  MediaWiki: grid(
    (cells) =>
      `== Table ==\n{| class="wikitable"\n|+ The [[Cayley table|table]]\n|-\n${lines(cells, ([label, ...row]) => `! scope="row" | '''${label}'''\n| ${row.map((cell) => `style="background:#ddd" | {{math|''${cell}''}}`).join(' || ')}`, '\n|- align=center\n')}\n|}`,
    '+',
  ),
  'MediaWiki, a cell to a line': grid(
    (cells) => `{|\n${lines(cells, (row) => lines(row, (cell) => `|<math>${cell}</math>`), '\n|-\n')}\n|}`,
    '\\cdot',
  ),
  DokuWiki: grid((cells) =>
    lines(cells, ([label, ...row], a) =>
      a === 0 ? `^ ${label} ^ ${row.join(' ^ ')} ^` : `^ ${label} | ${row.join(' | ')} |`,
    ),
  ),
  BBCode: grid(
    (cells) =>
      `[table]${lines(cells, (row) => `[tr]${row.map((cell) => `[td][b]${cell}[/b][/td]`).join('')}[/tr]`)}[/table]`,
  ),
  reStructuredText: grid((cells) => lines(cells, (row) => `+---+---+\n| ${row.join(' | ')} |`), ''),
  'Markdown with HTML': grid(
    (cells) =>
      lines(cells, (row, a) => `|${row.map((cell) => `<b>${cell}</b>`).join('|')}|${a === 0 ? '\n|-|-|' : ''}`),
    '&middot;',
  ),
  OpenDocument: grid((cells) =>
    archive({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': odsXml(odsSheet(cells)) }),
  ),
  'flat OpenDocument': grid((cells) => odsXml(odsSheet(cells))),
  Sage: grid(
    (cells) =>
      `sage: G.cayley_table()\n${lines(cells, ([label, ...row], a) => (a === 0 ? `${label}  ${row.join(' ')}\n +------` : `${label}| ${row.join(' ')}`))}`,
  ),
  pandas: grid((cells) => `Out[7]:\n${lines(cells, (row) => row.join('  '))}`, ''),
  'R with names': (rows, names) =>
    `> m\n  ${names.join('   ')}\n${lines(spelled(rows, names), (row, a) => `${names[a]} "${row.join('" "')}"`)}`,
  'a cell to a line': grid((cells) => `Table 2\n${cells.flat().join('\n')}\nPage 7`),
  'a cell to a line, without a corner': (rows, names) => headed(rows, names).flat().slice(1).join('\n\n'),
  'one line': grid((cells) => `The table is ${cells.flat().join(' ')} and so on.`, '∘'),
  'a dictionary of dictionaries': (rows, names) =>
    `op = {${lines(rows, (row, a) => `${quote(names[a])}: {${row.map((x, b) => `${quote(names[b])}: ${quote(names[x])}`).join(', ')}}`, ',\n      ')}}`,
  'JSON objects': (rows, names) =>
    JSON.stringify(
      {
        name: 'S',
        table: Object.fromEntries(
          rows.map((row, a) => [names[a], Object.fromEntries(row.map((x, b) => [names[b], names[x]]))]),
        ),
      },
      null,
      2,
    ),
  'a dictionary of pairs': (rows, names) =>
    `{${lines(rows, (row, a) => row.map((x, b) => `(${quote(names[a])}, ${quote(names[b])}): ${quote(names[x])}`).join(', '), ',\n')}}`,
  'a dictionary of rows': (rows, names) =>
    `{${lines(spelled(rows, names), (row, a) => `${quote(names[a])}: [${row.map(quote)}]`, ',\n')}}`,
  equations: (rows, names) =>
    lines(rows, (row, a) => row.map((x, b) => `${names[a]} * ${names[b]} = ${names[x]}`).join(', ')),
  'JSON with its elements': (rows, names) => JSON.stringify({ elements: names, table: spelled(rows, names) }),
  'JSON with positions': (rows, names) => JSON.stringify({ cayleyTable: rows, elementNames: names }, null, 1),
  'Python with its elements': (rows, names) =>
    `G = [${names.map(quote)}]\ntable = [${lines(spelled(rows, names), (row) => `[${row.map(quote)}]`, ',\n')}]`,
  'GAP with its elements': (rows, names) =>
    `gap> Elements(S);\n[ ${names.join(', ')} ]\ngap> MultiplicationTable(S);\n[ ${lines(fromOne(rows), (row) => `[ ${row.join(', ')} ]`, ',\n  ')} ]`,
  'text under its elements': (rows, names) =>
    `Elements: ${names.join(', ')}\n${lines(spelled(rows, names), (row) => row.join(' '))}`,
  'CSV over its set': (rows, names) => `${lines(spelled(rows, names), String)}\n\nS = {${names.join(', ')}}`,
  'a header under its set': (rows, names) =>
    `S = { ${names.join(', ')} }\n${lines(headed(rows, names), (row) => row.join(' '))}`,
  'Group Explorer': (rows, names) =>
    `<!DOCTYPE groupexplorerml>\n<group><multtable>${lines(rows, (row) => `<row> ${row.join(' ')} </row>`)}</multtable><representation>${lines(names, (name) => `<element text="${name}"><mi>${name}</mi></element>`)}</representation></group>`,
};

const mace4 = (rows, body) => `% number = 1\n% seconds = 0\n\n% Interpretation of size ${rows.length}\n\n${body}\n`;
const order = (rows) => rows.map((row, a) => row.map((_, b) => Number(a <= b)));
const ruled = (name, rows) =>
  ` ${name} : \n       |${counting(rows).map(pad(2)).join('')}\n    ---+----\n${lines(rows, (row, a) => `    ${pad(2)(a)} |${row.map(pad(2)).join('')}`)}\n`;
const tabular = (name, rows, body) =>
  `\\begin{tabular}{r|${'r'.repeat(rows.length)}}\n${name}: & ${counting(rows).join(' & ')}\\\\\n\\hline\n${body}\n\\end{tabular} \\hspace{.5cm}\n`;
const texBody = (rows) => lines(rows, (row, a) => `    ${a} & ${row.join(' & ')}`, ' \\\\\n');
const op2 = (type, name, rows) =>
  `<op2 type="${type}"><sym><![CDATA[${name}]]></sym>${lines(rows, (row, a) => `<row><i>${a}</i> <v>${row.join('</v><v>')}</v></row>`)}</op2>`;
const inBlocks = (rows, write) =>
  [0, 2]
    .map((from) =>
      write(
        fromOne(rows).map((row) => row.slice(from, from ? undefined : 2)),
        from,
      ),
    )
    .join('\n');

/** Each of Mace4's models has a constant, a unary operation and a relation beside the table. */
export const FROM_ZERO = {
  'Mace4, standard': (rows) =>
    `interpretation( ${rows.length}, [number=1], [\n  function(e, [0]),\n  function('(_), [${rows[0]}]),\n  function(*(_,_), [${rows}]),\n  relation(<=(_,_), [${order(rows)}])]).`,
  'Mace4, portable': (rows) =>
    `[\n  [${rows.length},\n    [ "=(number,1)" ],\n    [\n ["relation", "<=", 2,\n${JSON.stringify(order(rows))}\n],\n ["function", "e", 0,\n 0\n],\n ["function", "'", 1,\n [${rows[0]}]\n],\n ["function", "*", 2,\n${JSON.stringify(rows)}\n]\n    ]\n  ]\n]`,
  'Mace4, tabular': (rows) =>
    mace4(
      rows,
      ` e : 0\n\n ' : \n        ${counting(rows).map(pad(2)).join('')}\n    ------\n        ${rows[0].map(pad(2)).join('')}\n\n${ruled('*', rows)}\n${ruled('<=', order(rows))}`,
    ),
  'Mace4, raw': (rows) =>
    mace4(
      rows,
      `% Function e / 0 : \n\n  0\n\n% Function ' / 1 : \n\n ${rows[0].join(' ')}\n\n% Function * / 2 : \n\n${lines(rows, (row) => ` ${row.join(' ')}`)}\n\n% Relation <= / 2 : \n\n${lines(order(rows), (row) => row.join(' '))}`,
    ),
  'Mace4, cooked': (rows) =>
    mace4(
      rows,
      `e = 0.\n\n${lines(rows[0], (x, a) => `'(${a}) = ${x}.`)}\n\n${lines(rows, (row, a) => lines(row, (x, b) => `*(${a},${b}) = ${x}.`))}\n\n  <=(0,0).\n- <=(1,0).`,
    ),
  'Mace4, TeX': (rows) =>
    `\\begin{table}[H]  \\centering % size ${rows.length}\ne: 0 \\hspace{.5cm}\n${tabular("'", rows, `   & ${rows[0].join(' & ')}`)}${tabular('*', rows, texBody(rows))}${tabular('<=', rows, texBody(order(rows)))}\\caption{ }\n\\end{table}`,
  'Mace4, XML': (rows) =>
    `<?xml version="1.0"?>\n<!DOCTYPE interps SYSTEM "interp3.dtd">\n<interps><interp size="${rows.length}" number="1"><op0 type="function"><sym>e</sym><v>0</v></op0>${op2('function', '*', rows)}${op2('relation', '<=', order(rows))}</interp></interps>`,
  NumPy: (rows) =>
    `In [4]: t\nOut[4]: \narray([${lines(rows, (row) => `[${row.join(', ')}]`, ',\n       ')}], dtype=int8)`,
  'NumPy, floats': (rows) => `>>> print(t)\n[${lines(rows, (row) => `[${row.join('. ')}.]`, '\n ')}]`,
  'Python, tuples': (rows) => `T = (${lines(rows, (row) => `(${row.join(', ')})`, ',\n     ')})`,
  'Python, a list of tuples': (rows) => `[${lines(rows, (row) => `(${row.join(', ')})`, ', ')}]`,
  'Python, rows': (rows) => lines(rows, (row) => `[${row.join(', ')}]`),
  SymPy: (rows) => lines(rows, (row, a) => (a === 0 ? `⎡${row.join('  ')}⎤` : `⎢${row.join('  ')}⎥`), '\n⎢     ⎥\n'),
};

export const FROM_ONE = {
  R: (rows) =>
    `> m\n${inBlocks(rows, (block, from) => `     ${block[0].map((_, b) => `[,${from + b + 1}]`).join(' ')}\n${lines(block, (row, a) => `[${a + 1},] ${row.map(pad(4)).join(' ')}`)}`)}`,
  'R, by columns': (rows) =>
    `m <- matrix(c(${counting(rows).map((b) => fromOne(rows).map((row) => row[b]))}), nrow = ${rows.length})`,
  'R, by rows': (rows) => `m <- matrix(c(${lines(fromOne(rows), String, ',\n')}), ncol=${rows.length}, byrow=TRUE)`,
  'MATLAB, typed': (rows) => `T = [${lines(fromOne(rows), (row) => row.join(', '), ';\n     ')}];`,
  'MATLAB, typed in lines': (rows) => `T = [\n${lines(fromOne(rows), (row) => row.join(' '))}\n];`,
  'MATLAB, printed': (rows) => `>> T\n\nT =\n\n${lines(fromOne(rows), (row) => row.map(pad(6)).join(''))}\n`,
  'MATLAB, in blocks': (rows) =>
    `T =\n\n${inBlocks(rows, (block, from) => `  Columns ${from + 1} through ${from + block[0].length}\n\n${lines(block, (row) => row.map(pad(6)).join(''))}\n`)}`,
  Julia: (rows) =>
    `julia> T\n${rows.length}×${rows.length} Matrix{Int64}:\n${lines(fromOne(rows), (row) => ` ${row.join('  ')}`)}`,
  Mathematica: (rows) =>
    `In[3]:= GroupMultiplicationTable[g]\n\nOut[3]= {${lines(fromOne(rows), (row) => `{${row.join(', ')}}`, ', \n')}}`,
  'Mathematica, as a matrix': (rows) => `Out[4]//MatrixForm=\n${lines(fromOne(rows), (row) => row.join('\t'))}`,
  'Sage and Magma': (rows) => `sage: M\n${lines(fromOne(rows), (row) => `[${row.map(pad(2)).join(' ')}]`)}`,
  Maple: (rows) => `T := Matrix(${rows.length}, ${rows.length}, ${JSON.stringify(fromOne(rows))});`,
};
