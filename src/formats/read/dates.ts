import { distinctCells } from './bare';
import type { Decisions } from './decisions';
import { quoted, type Row } from './rows';

/** How the months start in English, German, French and Spanish. */
const MONTHS =
  'jan|jän|ene feb|fév mar|mär|mrz apr|avr|abr may|mai jun|juin jul|juil aug|aoû|ago sep oct|okt nov dec|dez|déc|dic'
    .split(' ')
    .map((start) => new RegExp(`^(?:${start})`, 'i'));

const ORDERS = [
  ['month-first', 'were typed with the month first'],
  ['day-first', 'were typed with the day first'],
] as const;

/** What may have been typed to give this date, as numbers between dashes, for each order of month and day. */
function origins(cell: string): [string[], string[]] | null {
  const of = (month: number, day: number, year = NaN): [string[], string[]] => {
    const spellings = (a: number, b: number): string[] => [`${a}-${b}`, `${a}-${b}-${year % 100}`];
    // 1/40 is no day, so it becomes January 1940.
    const byYear = day === 1 ? [`${month}-${year % 100}`] : [];
    return [
      [...spellings(month, day), ...byYear],
      [...spellings(day, month), ...byYear],
    ];
  };
  const iso = /^(\d{4})-(\d\d)-(\d\d)(?:[ T]00:00(?::00)?)?$/.exec(cell);
  if (iso) return of(Number(iso[2]), Number(iso[3]), Number(iso[1]));
  // A date in figures is shown in the order in which it was typed.
  const figures = /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(cell);
  const [asShown] = figures ? of(Number(figures[1]), Number(figures[2]), Number(figures[3])) : [];
  if (asShown) return [asShown, asShown];
  const named =
    /^(\d\d?)[-. ]{1,2}(\p{L}{3,5})\.?$/u.exec(cell) ?? /^(?=.*?(\d\d?)$)(\p{L}{3,5})[-. ]{1,2}\d\d?$/u.exec(cell);
  const month = named ? MONTHS.findIndex((start) => start.test(named[2])) + 1 : 0;
  return month > 0 ? of(month, Number(named![1])) : null;
}

/** The rows with each date that a spreadsheet made of a label, such as 1/2, spelled as that label is elsewhere. */
export function withoutDates(rows: Row[], decisions: Decisions): Row[] {
  const cells = distinctCells(rows).filter((cell) => cell.length < 20 && /\d/.test(cell) && /[-./ ]/.test(cell));
  const labels = new Map(
    cells
      .filter((cell) => /^\d\d?(?:[-./]\d\d?){1,2}\.?$/.test(cell))
      .map((cell) => [cell.match(/\d+/g)!.map(Number).join('-'), cell]),
  );
  if (labels.size === 0) return rows;
  const readings = [new Map<string, string>(), new Map<string, string>()];
  for (const cell of cells)
    origins(cell)?.forEach((keys, order) => {
      const key = keys.find((key) => labels.has(key));
      if (key) readings[order].set(cell, labels.get(key)!);
    });
  const [monthFirst, dayFirst] = readings;
  if (monthFirst.size + dayFirst.size === 0) return rows;
  const disputed = [...monthFirst].find(([date, label]) => dayFirst.get(date) !== label);
  const guess =
    dayFirst.size > monthFirst.size
      ? 'day-first'
      : disputed && dayFirst.size === monthFirst.size
        ? {
            ask: `A spreadsheet has turned labels into dates, and ${quoted(disputed[0])} could be either of two. Choose how dates were typed.`,
          }
        : 'month-first';
  const reading = decisions.decide('dates', 'Dates', ORDERS, guess) === 'day-first' ? dayFirst : monthFirst;
  for (const [date, label] of [...reading].slice(0, 1))
    decisions.note(`A spreadsheet has turned labels into dates: ${quoted(date)} was read as ${quoted(label)}.`);
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => reading.get(cell) ?? cell) }));
}
