import { useEffect, type ReactNode } from 'react';

/** Takes a dropped Markdown file first. One that is no chapter may be a table, so it is dropped again for Open. */
export function ChapterDrop(): ReactNode {
  useEffect(() => {
    const passedOn = new WeakSet<Event>();
    async function onDrop(event: DragEvent): Promise<void> {
      const file = event.dataTransfer?.files[0];
      if (!file || !/\.(md|markdown)$/i.test(file.name) || passedOn.has(event)) return;
      event.preventDefault();
      if (await (await import('./dropped')).openChapter(file)) return;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(file);
      const again = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
      passedOn.add(again);
      document.body.dispatchEvent(again);
    }
    addEventListener('drop', onDrop, true);
    return () => removeEventListener('drop', onDrop, true);
  }, []);
  return null;
}
