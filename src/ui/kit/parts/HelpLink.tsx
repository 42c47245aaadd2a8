import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { writeLink } from '../../../formats/link/link';
import { change } from '../../../state/screen';

/** Opens Help over the screen, at `keys`, `syntax`, `sources` or the place of a citation. Undo skips it. */
export const showHelp = (place: string | undefined): void => change({ help: place }, 'replace');

export function HelpLink({ place, ...props }: { place: string } & ComponentProps<'a'>): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    showHelp(place);
  }
  return <a className="citation" {...props} href={writeLink({ help: place })} onClick={follow} />;
}
