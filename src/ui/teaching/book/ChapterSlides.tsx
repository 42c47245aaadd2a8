import type { ReactNode } from 'react';
import type { Block, Chapter } from '../../../formats/course/chapter';
import { useScreen } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import Markdown from '../text/Markdown';
import { BlockView, screenAt } from './Blocks';

/** The running text is the lecturer's to say. Each statement, figure and exercise is a slide. */
const isSlide = (block: Block): boolean => block.type !== 'text' && block.type !== 'heading';

export function ChapterSlides({ chapter, name }: { chapter: Chapter; name: string }): ReactNode {
  const { blocks, title, summary } = chapter;
  const { at } = useScreen();
  const slides = blocks.filter(isSlide);
  const from = blocks.findIndex(({ id }) => id === at);
  const slide = from < 0 ? undefined : (blocks.slice(from).find(isSlide) ?? slides.at(-1));
  const index = slide ? slides.indexOf(slide) : -1;
  const section = slide && blocks.slice(0, blocks.indexOf(slide)).findLast((block) => block.type === 'heading');
  const isProof = slide?.type === 'statement' && slide.kind === 'proof' && index > 0;
  return (
    <article className="book book-slide">
      <h1 className={slide ? 'hint' : 'title'}>
        <Markdown inline>{section?.type === 'heading' ? section.text : title}</Markdown>
      </h1>
      <div className="book-slide-body" key={slide?.id} tabIndex={0}>
        {!slide && (
          <p className="lead">
            <Markdown inline>{summary}</Markdown>
          </p>
        )}
        {isProof && <BlockView block={slides[index - 1]} blocks={blocks} name={name} />}
        {slide && <BlockView block={slide} blocks={blocks} name={name} />}
      </div>
      <nav className="buttons" aria-label="Slides">
        <span className="hint">
          {index + 2} of {slides.length + 1}
        </span>
        {slide && (
          <Link className="button" data-control="Previous slide" to={screenAt(slides[index - 1]?.id)}>
            Previous
          </Link>
        )}
        {index < slides.length - 1 && (
          <Link className="button primary" data-control="Next slide" to={screenAt(slides[index + 1].id)}>
            Next
          </Link>
        )}
      </nav>
    </article>
  );
}
