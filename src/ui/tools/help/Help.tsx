import type { ReactNode } from 'react';
import { showHelp } from '../../kit/parts/HelpLink';
import { Link } from '../../kit/parts/Link';
import { Segmented } from '../../kit/parts/Segmented';
import { Keys } from './Keys';
import { Sources, workAt } from './Sources';
import { Syntax } from './Syntax';
import './help.css';

const PARTS = [
  { value: 'syntax', label: 'What to type' },
  { value: 'keys', label: 'Keys' },
  { value: 'sources', label: 'Bibliography' },
];

export default function Help({ place }: { place: string }): ReactNode {
  const part = workAt(place) ? 'sources' : (PARTS.find(({ value }) => value === place) ?? PARTS[0]).value;
  return (
    <div className="help">
      <div className="toolbar">
        <Segmented label="Help on" value={part} options={PARTS} onChange={showHelp} />
        <Link to={{ view: 'glossary' }}>Glossary</Link>
        <Link to={{ view: 'course' }}>The course</Link>
      </div>
      <div key={part} className="scroll" tabIndex={0}>
        {part === 'syntax' ? <Syntax /> : part === 'keys' ? <Keys /> : <Sources place={place} />}
      </div>
    </div>
  );
}
