import type { ReactNode } from 'react';
import { open } from '../../../state/screen';
import type { Input } from '../../kit/parts/input';
import { Opening } from './Opening';

const openChapter = (source: string): void => open({ view: 'chapter', source, reading: undefined });

/** Opens a lecturer's own chapter. Its source goes into the link. */
export default function Chapter(props: { incoming: Input; onClose(): void }): ReactNode {
  return <Opening {...props} take={openChapter} />;
}
