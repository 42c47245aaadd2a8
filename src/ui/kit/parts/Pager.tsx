import type { ReactNode } from 'react';
import { useIndex } from '../hooks/screen';

interface Props {
  /** Counted from 0. */
  page: number;
  /** The number of pages or, for a list of unknown length, whether another page follows. */
  pages: number | { more: boolean };
  onChange(page: number): void;
}

/** Turns the pages of a list that has more than one. */
export function Pager({ page, pages, onChange }: Props): ReactNode {
  const known = typeof pages === 'number';
  const last = known ? pages - 1 : page + Number(pages.more);
  if (last <= 0) return null;
  const turn = (label: string, sign: string, to: number): ReactNode => (
    <button aria-label={label} title={label} disabled={to === page || to < 0 || to > last} onClick={() => onChange(to)}>
      {sign}
    </button>
  );
  return (
    <nav className="buttons pager" aria-label="Pages">
      {turn('First page', '«', 0)}
      {turn('Previous page', '‹', page - 1)}
      <span className="hint">
        Page {(page + 1).toLocaleString('en')}
        {known && ` of ${pages.toLocaleString('en')}`}
      </span>
      {turn('Next page', '›', page + 1)}
      {known && turn('Last page', '»', last)}
    </nav>
  );
}

/** The position of the first item on the page that the link names, counting pages from 1, and their pager. */
export function usePages(count: number, length: number): [start: number, pager: ReactNode] {
  const [wanted, setPage] = useIndex('page', Infinity, 1);
  const pages = Math.max(1, Math.ceil(count / length));
  const page = Math.min(Math.max(wanted, 1), pages) - 1;
  return [page * length, <Pager key="pager" page={page} pages={pages} onChange={(to) => setPage(to + 1)} />];
}
