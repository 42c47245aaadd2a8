import { useId, useLayoutEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';

const MARGIN = 8;

function place(panel: HTMLElement, anchor: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const [below, above] = [clientHeight - bottom - MARGIN, top - MARGIN];
  const downwards = below >= above || below >= panel.scrollHeight;
  Object.assign(panel.style, {
    left: `${Math.max(MARGIN, Math.min(left, clientWidth - panel.offsetWidth - MARGIN))}px`,
    top: downwards ? `${bottom + 4}px` : 'auto',
    bottom: downwards ? 'auto' : `${clientHeight - top + 4}px`,
    maxHeight: `${(downwards ? below : above) - 4}px`,
  });
}

interface Props {
  /** The name of the panel, for a screen reader. */
  label: string;
  /** The button that opens it. */
  button: ComponentProps<'button'>;
  children(close: () => void): ReactNode;
}

/** A button and the small panel that it opens beside itself. Escape or a click elsewhere closes it. */
export function Popover({ label, button, children }: Props): ReactNode {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    anchor.current?.focus();
  };

  useLayoutEffect(() => {
    if (!open) return;
    const [element, source] = [panel.current!, anchor.current!];
    element.showPopover();
    const observer = new ResizeObserver(() => requestAnimationFrame(() => place(element, source)));
    observer.observe(element);
    place(element, source);
    (element.querySelector<HTMLElement>('input, button') ?? element).focus({ preventScroll: true });
    return () => observer.disconnect();
  }, [open]);

  return (
    <>
      <button
        {...button}
        ref={anchor}
        aria-haspopup="dialog"
        aria-expanded={open}
        popoverTarget={open ? id : undefined}
        onClick={(event) => {
          event.preventDefault();
          setOpen(!open);
        }}
      />
      {open && (
        <span
          ref={panel}
          id={id}
          popover="auto"
          role="dialog"
          aria-label={label}
          tabIndex={-1}
          className="popover"
          onToggle={(event) => event.target === event.currentTarget && event.newState === 'closed' && setOpen(false)}
        >
          {children(close)}
        </span>
      )}
    </>
  );
}
