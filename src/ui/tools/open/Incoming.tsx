import { lazy, useEffect, useState, type ReactNode } from 'react';
import { Dialog } from '../../kit/parts/Dialog';
import { Guard } from '../../kit/parts/Guard';
import type { Input } from '../../kit/parts/input';
import { formatted } from './clipboard';
import { receiver } from './receiver';

const Open = lazy(() => import('./Open'));

/** What a paste or a drop brings, unless a text field should have it. Cells copied from Excel come with a picture too. */
function inputOf(data: DataTransfer | null, target: EventTarget | null): Input | null {
  const [file, text] = [data?.files[0], data?.getData('text/plain') ?? ''];
  const field = target instanceof Element && target.closest('input, textarea, [contenteditable]');
  if (file && !(text && file.type.startsWith('image/'))) return file;
  const table = data && formatted(data);
  if (!field) return table ?? (text.trim() ? text : null);
  if (table && field instanceof HTMLTextAreaElement && field.matches('.open textarea'))
    return field.selectionEnd - field.selectionStart >= field.value.trim().length ? table : null;
  // The expression box would run the rows of a table together.
  const isTable = text.trim().includes('\n') && !/^\s*\w+\(/.test(text);
  return field.matches('.header input') && isTable ? (table ?? text) : null;
}

/** Opens whatever is pasted or dropped anywhere on the page. */
export function Incoming(): ReactNode {
  const [input, setInput] = useState<Input>();
  useEffect(() => {
    const ending = new AbortController();
    const { signal } = ending;
    let fromPage = false;
    function receive(event: Event, data: DataTransfer | null): void {
      const incoming = event.defaultPrevented ? null : inputOf(data, event.target);
      if (incoming === null) return;
      event.preventDefault();
      (receiver.take ?? setInput)(incoming);
    }
    addEventListener('paste', (event) => receive(event, event.clipboardData), { signal });
    addEventListener('dragstart', () => (fromPage = true), { signal });
    addEventListener('dragend', () => (fromPage = false), { signal });
    addEventListener('dragover', (event) => fromPage || event.preventDefault(), { signal });
    addEventListener('drop', (event) => fromPage || receive(event, event.dataTransfer), { signal });
    return () => ending.abort();
  }, []);
  if (input === undefined) return null;
  const close = (): void => setInput(undefined);
  return (
    <Dialog title="Open" onClose={close}>
      <Guard>
        <Open first={input} onClose={close} />
      </Guard>
    </Dialog>
  );
}
