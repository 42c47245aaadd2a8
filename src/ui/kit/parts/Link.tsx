import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { writeLink } from '../../../formats/link/link';
import { opened, show, type Screen } from '../../../state/screen';
import { useScreen } from '../hooks/screen';

/** Past this, compressing the address for every link on screen would be felt, so it is done on the click alone. */
const LONGEST_HREF = 20_000;

/** A link to another screen, such as `{ of: 'I(A4)', view: 'lattices' }`. The convention and the slides carry over. */
export function Link({ to, ...props }: { to: Screen } & Omit<ComponentProps<'a'>, 'href'>): ReactNode {
  const target = opened(useScreen(), to);
  const follow = (event: MouseEvent<HTMLAnchorElement>): void => {
    props.onClick?.(event);
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    show(target);
  };
  return <a {...props} href={writeLink((to.of?.length ?? 0) > LONGEST_HREF ? {} : target)} onClick={follow} />;
}
