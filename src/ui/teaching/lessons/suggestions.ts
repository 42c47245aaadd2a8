import { outlineOf } from '../../../formats/course/outline';
import { literal } from '../../../language/prose/prose';
import type { Suggester, Suggestion } from '../../kit/suggestions/suggestion';
import { CHAPTERS, chapterScreen } from '../book/course';
import { LESSONS } from './course';
import { slideScreen } from '../slides/deck';

/** The titles are Markdown with TeX, of which a list shows the words and letters alone. */
const bare = (text: string): string => literal(text.replaceAll('\\Gamma', 'Γ').replace(/\\[a-z]+|[$*{}]/gi, ''));

async function chapter({ name, number, load }: (typeof CHAPTERS)[number]): Promise<Suggestion> {
  const source = await load();
  const { title, summary } = outlineOf(source);
  const words = `course chapter lesson ${number} ${summary} ${source.match(/^## .*/gm)?.join(' ')}`;
  return { heading: 'Course', title: bare(title), hint: `Chapter ${number}`, words, to: chapterScreen(name) };
}

const suggestCourse: Suggester = async () => [
  { heading: 'Course', title: 'Take the course', words: 'book learn lessons help', to: { view: 'course' } },
  { heading: 'Course', title: 'Teach with it', words: 'slides lecture', to: { view: 'teach' } },
  ...(await Promise.all(CHAPTERS.map(chapter))),
  ...LESSONS.map(({ name, summary, deck }, i) => ({
    heading: 'Lessons',
    title: bare(deck.title),
    hint: `Lesson ${i + 1}`,
    words: `lesson ${i + 1} ${summary}`,
    to: { ...slideScreen(deck, 0), lesson: name, deck: undefined },
  })),
];

export default suggestCourse;
