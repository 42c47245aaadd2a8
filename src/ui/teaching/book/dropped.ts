import { isChapter } from '../../../formats/course/outline';
import { open } from '../../../state/screen';
import { textOf } from '../../kit/parts/input';

/** Opens a Markdown file if it is a chapter, and says whether it was. Its source goes into the link. */
export async function openChapter(file: File): Promise<boolean> {
  const source = await textOf(file).catch(() => '');
  if (isChapter(source)) open({ view: 'chapter', source, reading: undefined });
  return isChapter(source);
}
