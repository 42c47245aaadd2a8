import type { ReactNode } from 'react';
import { unlessRefused } from '../../../algebra/refusal';
import { readLink } from '../../../formats/link/link';
import { change } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import './book.css';

/** The strip that leads from the explorer back to the place in a chapter where the reader left it. */
export default function WayBack(): ReactNode {
  const { reading } = useScreen();
  return (
    <nav className="way-back buttons" aria-label="The chapter">
      <Link
        className="button primary"
        to={{ ...unlessRefused(() => readLink(reading ?? '')), view: 'chapter', reading: undefined }}
      >
        ← Back to the chapter
      </Link>
      <button className="quiet" aria-label="Leave the chapter" onClick={() => change({ reading: undefined })}>
        ×
      </button>
    </nav>
  );
}
