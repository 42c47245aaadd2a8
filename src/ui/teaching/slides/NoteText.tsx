import type { ReactNode } from 'react';
import { withDollars } from '../../../formats/course/template';
import Markdown from '../text/Markdown';

/** The note on a slide, which is Markdown as in a chapter. The slide's title runs into its first paragraph. */
export function NoteText({ title, children }: { title?: ReactNode; children: string }): ReactNode {
  return (
    <div className="note-text text">
      <b>{title}</b> <Markdown note>{withDollars(children)}</Markdown>
    </div>
  );
}
