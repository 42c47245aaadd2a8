import { useState, type ReactNode } from 'react';
import { writeLink } from '../../formats/link/link';
import { useAnswer } from '../kit/hooks/answers';
import { useStructure } from '../kit/hooks/structure';
import { Copyable } from '../kit/parts/Copyable';
import { Dialog } from '../kit/parts/Dialog';
import { Fact } from '../kit/parts/Facts';
import { Link } from '../kit/parts/Link';
import { Sentence } from '../kit/parts/Prose';

/** The link holds the label alone, so that a citation does not depend on the screen that it was made on. */
function Citation({ label, onClose }: { label: string; onClose(): void }): ReactNode {
  const link = location.origin + location.pathname + writeLink({ of: label });
  const today = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const key = label.match(/\w+/g)!.join('-');
  const bibtex = `@misc{${key}, key = {Nearring Explorer}, title = {The near-ring {${label}}}, howpublished = {Nearring Explorer, \\url{${link}}}, note = {Accessed ${today}}}`;
  return (
    <Dialog title={`Cite ${label}`} onClose={onClose}>
      <Sentence>
        A label never changes. It names an isomorphism class of right near-rings, and in the left convention the class
        with the transposed tables.
      </Sentence>
      <Copyable label="Citation" text={`Nearring Explorer, the near-ring ${label}, ${link} (accessed ${today}).`} />
      <Copyable label="BibTeX" text={bibtex} />
      <Copyable label="Link" text={link} />
    </Dialog>
  );
}

export function CiteButton({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [citing, setCiting] = useState(false);
  return (
    <>
      <button className={className} onClick={() => setCiting(true)}>
        {children}
      </button>
      {citing && <Citation label={label} onClose={() => setCiting(false)} />}
    </>
  );
}

/** The permanent label of the near-ring on screen, if it has one, and a way to cite it. */
export function LabelFact(): ReactNode {
  const { title } = useStructure();
  const { answer } = useAnswer('label', [], { background: true });
  if (!answer?.value) return null;
  const label = answer.value;
  return (
    <Fact label="Label" reason={answer.reason}>
      {label === title ? label : <Link to={{ of: label }}>{label}</Link>}
      <CiteButton label={label} className="link why">
        cite
      </CiteButton>
    </Fact>
  );
}
